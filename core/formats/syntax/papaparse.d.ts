// The published types bring in all of Node's, which core must be checked without.
declare module 'papaparse/papaparse.min.js' {
  interface UnparseOptions {
    delimiter?: string;
    newline?: string;
    quotes?: (value: unknown) => boolean;
    escapeFormulae?: RegExp;
  }
  const Papa: { unparse(rows: readonly (readonly unknown[])[], options: UnparseOptions): string };
  export default Papa;
}
