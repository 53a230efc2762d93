import { parentPort } from 'node:worker_threads';
import { CancelledError, toErrorData, type ErrorData } from '../../../core/base/errors.ts';
import { speakPlainly } from '../../../core/base/validate.ts';
import { tasksByName } from '../../../core/catalogue/registry.ts';

export interface Assignment {
  readonly id: number;
  readonly task: string;
  readonly input: unknown;
  /** Shared with the main thread, which sets it to 1 to cancel. A busy worker cannot receive messages. */
  readonly cancelled: Int32Array;
}

export interface InterimMessage {
  readonly assignment: number;
  readonly value: unknown;
}

/** A task's own failure is an answer, so that the pool can tell it from a worker that died. */
export type Answer = { readonly output: unknown } | { readonly error: ErrorData };

speakPlainly();

export default async function work({ id, task: name, input, cancelled }: Assignment): Promise<Answer> {
  const checkpoint = (): void => {
    if (Atomics.load(cancelled, 0) !== 0) throw new CancelledError('The work was cancelled.');
  };
  const interim = (value: unknown): void =>
    parentPort?.postMessage({ assignment: id, value } satisfies InterimMessage);
  try {
    checkpoint();
    const task = tasksByName.get(name);
    if (!task) throw new Error(`The task "${name}" is not listed by any job.`);
    return { output: await task.run(input as never, { checkpoint, interim }) };
  } catch (error) {
    return { error: toErrorData(error) };
  }
}
