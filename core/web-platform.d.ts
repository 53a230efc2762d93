// Core is checked without Node's or the DOM's types. These are the globals that both provide.
declare class TextDecoder {
  constructor(label?: string, options?: { fatal?: boolean });
  decode(bytes: Uint8Array): string;
}
declare class TextEncoder {
  encode(text: string): Uint8Array<ArrayBuffer>;
}

declare const crypto: { getRandomValues(array: Uint32Array): Uint32Array };

declare const console: { warn(text: string): void };
declare const performance: { now(): number };

declare class AbortController {
  readonly signal: {
    readonly aborted: boolean;
    throwIfAborted(): void;
    addEventListener(type: 'abort', listener: () => void): void;
    removeEventListener(type: 'abort', listener: () => void): void;
  };
  abort(): void;
}

declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function structuredClone<Value>(value: Value): Value;
