import { format, parse } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../core/base/errors.ts';
import type { Method } from '../core/base/job.ts';
import { MAX_SEED } from '../core/base/random.ts';
import { runHere, type JobInput, type JobName, type JobResult } from '../core/catalogue/registry.ts';
import type { DocumentBody } from '../core/documents/documents.ts';
import { withLike, writerFor } from './like.ts';
import { wholeNumber, withJson } from './options.ts';
import { clearProgress, isOutputRead, report, showProgress, warn } from './output.ts';
import { checkDestination, lookOption, styleOf } from './writing.ts';

const MAX_RUNS = 1_000_000;

export interface GeneratorOptions {
  readonly seed: number;
  readonly runs: number;
  readonly method: Method;
  readonly out?: string;
  readonly like?: string;
  readonly look?: string;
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

/** Gives the results that `onResult` did not take as they came. */
export type RunJob = <Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  onResult?: (result: JobResult<Name>) => void,
) => Promise<JobResult<Name>[]>;

export function withGenerator(command: Command): Command {
  return withLike(withJson(command))
    .option('--seed <n>', 'the same seed gives the same result', wholeNumber(0, MAX_SEED), 1)
    .option('--runs <n>', 'run this many seeds, counting up', wholeNumber(1, MAX_RUNS), 1)
    .addOption(
      new Option('--method <method>', "our search, or the paper's own")
        .choices(['default', 'paper'])
        .default('default'),
    )
    .addOption(lookOption())
    .option(
      '--out <file>',
      'write the result; the ending picks the format, and several results are numbered',
    );
}

function numbered(path: string, number: number): string {
  const { dir, name, ext } = parse(path);
  return format({ dir, name: `${name}-${number}`, ext });
}

/**
 * Runs `make` for each seed on all cores, and prints and writes the results in the order of their seeds. What
 * `make` hands to `show` is printed as soon as its turn has come, and before what it returns.
 */
export async function generate(
  options: GeneratorOptions,
  make: (seed: number, run: RunJob, show: (made: Made) => void) => Promise<Made[]>,
): Promise<void> {
  const { seed: first, runs, out } = options;
  if (first + runs - 1 > MAX_SEED)
    throw new InputError(`Seeds end at ${MAX_SEED}, so ${runs} runs cannot start at ${first}.`);
  if (out !== undefined) checkDestination(out);
  else if (options.like !== undefined)
    throw new InputError('--like says how a file is written, so it needs --out.');
  const write = writerFor({ ...options, style: styleOf(options.look) });
  const runner = options.brief
    ? undefined
    : new (await import('../electron/services/jobs/runner.ts')).JobRunner();
  const stop = new AbortController();
  const run: RunJob = async (name, input, onResult) => {
    if (!runner) {
      const results = await runHere(name, input);
      if (onResult) for (const result of results.splice(0)) onResult(result);
      return results;
    }
    const results: JobResult<typeof name>[] = [];
    await runner.run(name, input, {
      signal: AbortSignal.any([stop.signal]),
      onResult: onResult ?? ((result) => results.push(result)),
      onProgress: runs === 1 ? showProgress : undefined,
      onWorkerLost: (cause) => warn(`a worker stopped (${cause}) and was replaced.`),
    });
    return results;
  };

  const print = ({ fields, text }: Made, seed: number): void =>
    report(options, { ...fields, seed }, () => `${text()}\n`);
  const pending: { shown: Made[]; rest: Promise<Made[]> }[] = [];
  let printing = first;
  let written = 0;
  const begin = (seed: number): void => {
    const shown: Made[] = [];
    // Files are numbered only if there are several, which is not known until the run ends.
    const rest = make(seed, run, (made) =>
      seed === printing && out === undefined ? print(made, seed) : shown.push(made),
    );
    rest.catch(() => undefined);
    pending.push({ shown, rest });
  };
  try {
    for (let done = 0; done < runs && (out !== undefined || isOutputRead()); done++) {
      // A few runs ahead keep every core busy without holding all results in memory.
      while (pending.length < 8 * (runner?.threads ?? 1) && done + pending.length < runs)
        begin(first + done + pending.length);
      const [{ shown, rest }] = pending.splice(0, 1);
      printing = first + done;
      if (out === undefined) for (const made of shown.splice(0)) print(made, printing);
      const last = await rest;
      const results = [...shown, ...last];
      for (const made of results) {
        if (out !== undefined)
          write(runs > 1 || results.length > 1 ? numbered(out, ++written) : out, made.document);
        print(made, printing);
      }
      showProgress(done + 1, runs);
    }
  } finally {
    clearProgress();
    stop.abort();
    await runner?.close();
  }
}
