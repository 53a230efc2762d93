import { format, parse } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../core/base/errors.ts';
import type { Method } from '../core/base/job.ts';
import { MAX_SEED } from '../core/base/random.ts';
import { runHere, type JobInput, type JobName, type JobResult } from '../core/catalogue/registry.ts';
import type { DocumentBody } from '../core/documents/documents.ts';
import { wholeNumber, withJson } from './options.ts';
import { clearProgress, isOutputRead, report, showProgress, warn } from './output.ts';
import { checkDestination, writeAnyFile } from './writing.ts';

const MAX_RUNS = 1_000_000;

export interface GeneratorOptions {
  readonly seed: number;
  readonly runs: number;
  readonly method: Method;
  readonly out?: string;
  readonly json?: boolean;
  /** The work is so short that starting threads, and warming up each, would take longer. */
  readonly brief?: boolean;
}

/** One thing that a generator made. */
export interface Made {
  /** What `--out` writes. */
  readonly document: DocumentBody;
  /** What `--json` prints, beside the seed. */
  readonly fields: object;
  readonly text: () => string;
}

export type RunJob = <Name extends JobName>(name: Name, input: JobInput<Name>) => Promise<JobResult<Name>[]>;

export function withGenerator(command: Command): Command {
  return withJson(command)
    .option('--seed <n>', 'the same seed gives the same result', wholeNumber(0, MAX_SEED), 1)
    .option('--runs <n>', 'run this many seeds, counting up', wholeNumber(1, MAX_RUNS), 1)
    .addOption(
      new Option('--method <method>', "our search, or the paper's own")
        .choices(['default', 'paper'])
        .default('default'),
    )
    .option(
      '--out <file>',
      'write the result; the ending picks the format, and several results are numbered',
    );
}

function numbered(path: string, number: number): string {
  const { dir, name, ext } = parse(path);
  return format({ dir, name: `${name}-${number}`, ext });
}

/** Runs `make` for each seed on all cores, and prints and writes the results in the order of their seeds. */
export async function generate(
  options: GeneratorOptions,
  make: (seed: number, run: RunJob) => Promise<Made[]>,
): Promise<void> {
  const { seed: first, runs, out } = options;
  if (first + runs - 1 > MAX_SEED)
    throw new InputError(`Seeds end at ${MAX_SEED}, so ${runs} runs cannot start at ${first}.`);
  if (out !== undefined) checkDestination(out);
  const runner = options.brief
    ? undefined
    : new (await import('../electron/services/jobs/runner.ts')).JobRunner();
  const stop = new AbortController();
  const run: RunJob = (name, input) =>
    runner?.collect(name, input, {
      signal: AbortSignal.any([stop.signal]),
      onProgress: runs === 1 ? showProgress : undefined,
      onWorkerLost: (cause) => warn(`a worker stopped (${cause}) and was replaced.`),
    }) ?? runHere(name, input);

  const pending: Promise<Made[]>[] = [];
  let written = 0;
  try {
    for (let done = 0; done < runs && (out !== undefined || isOutputRead()); done++) {
      // A few runs ahead keep every core busy without holding all results in memory.
      while (pending.length < 8 * (runner?.threads ?? 1) && done + pending.length < runs) {
        const next = make(first + done + pending.length, run);
        next.catch(() => undefined);
        pending.push(next);
      }
      const results = await pending.splice(0, 1)[0];
      for (const { document, fields, text } of results) {
        if (out !== undefined)
          writeAnyFile(runs > 1 || results.length > 1 ? numbered(out, ++written) : out, document);
        report(options, { ...fields, seed: first + done }, () => `${text()}\n`);
      }
      showProgress(done + 1, runs);
    }
  } finally {
    clearProgress();
    stop.abort();
    await runner?.close();
  }
}
