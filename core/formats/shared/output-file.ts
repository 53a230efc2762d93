export interface OutputFile {
  /** Without a folder. */
  readonly name: string;
  readonly bytes: Uint8Array;
}
