import type { Component, InjectionKey, Ref } from 'vue';

/** A tab that an editor's results panel offers beside its own. */
export interface SharedTab {
  readonly name: string;
  readonly view: Component;
  readonly isOffered: Readonly<Ref<boolean>>;
  readonly isShown: Ref<boolean>;
}

export const SHARED_TAB: InjectionKey<SharedTab> = Symbol('shared tab');
