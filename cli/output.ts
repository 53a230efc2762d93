import { codeOfError } from '../electron/services/scratch-files.ts';

export const EXIT = { negative: 1, badInput: 2 } as const;

let readerLeft = false;

/** A reader such as `head` may leave early. That is no fault, and changes neither the files written nor the exit code. */
export function watchOutput(): void {
  for (const stream of [process.stdout, process.stderr])
    stream.on('error', (error) => {
      if (codeOfError(error) !== 'EPIPE') process.exit(EXIT.badInput);
      readerLeft ||= stream === process.stdout;
    });
}

export function isOutputRead(): boolean {
  return !readerLeft && !process.stdout.errored;
}

/** Names and symbols come from users' files, and must not be able to steer a terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

export function print(text = ''): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function warn(text: string): void {
  clearProgress();
  process.stderr.write(`levelwright: ${printable(text)}\n`);
}

/** One result: as a line of JSON for scripts, or as text for people. */
export function report({ json }: { json?: boolean }, fields: object, forPeople: () => string): void {
  clearProgress();
  if (json) process.stdout.write(`${JSON.stringify(fields)}\n`);
  else print(forPeople());
}

export function table(rows: readonly (readonly string[])[]): string {
  const widths = rows.reduce<number[]>(
    (most, row) => row.map((cell, i) => Math.max(most[i] ?? 0, cell.length)),
    [],
  );
  return rows
    .map((row) =>
      row
        .map((cell, i) => cell.padEnd(widths[i]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** A map with notes to its right, or below it if it is wide. */
export function beside(map: readonly string[], notes: string): string {
  if (map[0].length > 60) return `${map.join('\n')}\n${notes}`;
  const lines = notes.split('\n');
  return table(
    Array.from({ length: Math.max(map.length, lines.length) }, (_, i) => [map[i] ?? '', '', lines[i] ?? '']),
  );
}

let showingProgress = false;

export function showProgress(done: number, total: number): void {
  if (!process.stderr.isTTY) return;
  showingProgress = true;
  process.stderr.write(`\r${Math.floor((100 * done) / total)}%\x1b[K`);
}

export function clearProgress(): void {
  if (showingProgress) process.stderr.write('\r\x1b[K');
  showingProgress = false;
}
