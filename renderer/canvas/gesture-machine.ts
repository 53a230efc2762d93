import { shallowRef } from 'vue';
import type { Point } from '../../core/base/grid/grid.ts';

/** What the pointer does between a press and its release. */
export interface Gesture<Content, Pointer = Point> {
  /** The undo step's name. */
  readonly label: string;
  /** The content as it would be if the pointer were let go here, or null if nothing would change. */
  drag(pointer: Pointer): Content | null;
  /** Runs after the release, with the content that was committed, if any. */
  finish?(committed: Content | null): void;
  /** Puts back whatever the gesture changed outside the content, such as the selection. */
  cancel?(): void;
}

export interface GestureTarget<Content> {
  /** It must be the same object until the document changes. */
  content(): Content;
  /** Makes one undo step. */
  commit(label: string, content: Content): void;
}

/** Runs one gesture at a time. It shows as a preview, and reaches the document only at the release, as one edit. */
export class GestureMachine<Content, Pointer = Point> {
  readonly #target: GestureTarget<Content>;
  readonly #running = shallowRef<{ gesture: Gesture<Content, Pointer>; base: Content } | null>(null);
  readonly #preview = shallowRef<Content | null>(null);

  constructor(target: GestureTarget<Content>) {
    this.#target = target;
  }

  get gesture(): Gesture<Content, Pointer> | null {
    return this.#running.value?.gesture ?? null;
  }

  get preview(): Content | null {
    return this.#preview.value;
  }

  /** The preview, or else the document. */
  get shown(): Content {
    return this.preview ?? this.#target.content();
  }

  begin(gesture: Gesture<Content, Pointer>): void {
    this.cancel();
    this.#running.value = { gesture, base: this.#target.content() };
  }

  move(pointer: Pointer): void {
    const { gesture } = this;
    if (gesture) this.#preview.value = gesture.drag(pointer);
  }

  release(): void {
    const running = this.#running.value;
    if (!running) return;
    // An undo or another window has changed the document under the gesture, which would overwrite that change.
    if (running.base !== this.#target.content()) return this.cancel();
    const { preview } = this;
    this.#stop();
    if (preview) this.#target.commit(running.gesture.label, preview);
    running.gesture.finish?.(preview);
  }

  cancel(): void {
    const { gesture } = this;
    this.#stop();
    gesture?.cancel?.();
  }

  #stop(): void {
    this.#running.value = null;
    this.#preview.value = null;
  }
}
