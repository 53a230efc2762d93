import type { z } from 'zod';
import { droppedFields } from '../../base/dropped-fields.ts';
import { InputError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { validated } from '../../base/validate.ts';
import { listed } from '../../base/words.ts';
import { Background, type Signal } from './background.ts';
import { generatorJobs, type Emitted, type GeneratorInput, type GeneratorName } from './generator-jobs.ts';
import { resultDocuments, type ResultDocument } from './result-documents.ts';
import { WORKER_SOURCE } from './worker-source.ts';

export type GeneratorResult<Name extends GeneratorName> = Emitted<Name> & {
  readonly document: ResultDocument<Name>;
};

export interface GenerateOptions {
  /** Aborting it stops the work, and rejects with its reason. */
  readonly signal?: Signal;
  /** The last call has `done` equal to `total`. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Hears of settings that the generator does not have. By default they go to `console.warn`. */
  readonly onWarning?: (sentence: string) => void;
}

const background = new Background(WORKER_SOURCE);

function withDocument(name: GeneratorName, result: object, input: unknown): object {
  const value = resultDocuments[name](result as never, input as never);
  // A result that is itself a document must still be saved as one.
  const isDocument = 'kind' in result;
  for (const figure of isDocument ? ['played', 'advice'] : [])
    if (figure in result) Object.defineProperty(result, figure, { enumerable: false });
  return Object.defineProperty(result, 'document', { value, enumerable: !isDocument });
}

export async function generate<Name extends GeneratorName>(
  name: Name,
  input: GeneratorInput<Name>,
  { signal, onProgress, onWarning = console.warn }: GenerateOptions = {},
): Promise<GeneratorResult<Name>[]> {
  if (!Object.hasOwn(generatorJobs, name))
    throw new InputError(
      `There is no generator "${name}". Choose ${listed(Object.keys(generatorJobs), 'or')}.`,
    );
  const job: Job<z.ZodType, object> = generatorJobs[name];
  const checked = validated(job.input, input, 'The request');
  for (const place of droppedFields(input, checked))
    onWarning(`${name} has no setting "${place}", so it was ignored.`);

  const results: object[] = [];
  // Also aborted when one task fails, so that the others do not run on.
  const running = new AbortController();
  const abort = (): void => running.abort();
  let isComplete = false;
  try {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', abort);
    const aborted = new Promise<void>((resolve) => running.signal.addEventListener('abort', () => resolve()));
    const finished = job.run(checked, {
      run: (task, taskInput, interim = () => undefined) =>
        background.run(task, taskInput, interim, running.signal),
      emit: (result) => results.push(withDocument(name, result, checked)),
      progress(done, total) {
        isComplete = done === total;
        if (!running.signal.aborted) onProgress?.(done, total);
      },
    });
    await Promise.race([aborted, finished]);
    signal?.throwIfAborted();
  } finally {
    signal?.removeEventListener('abort', abort);
    abort();
  }
  if (!isComplete) onProgress?.(1, 1);
  return results as GeneratorResult<Name>[];
}
