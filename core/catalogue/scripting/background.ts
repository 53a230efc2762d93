import { fromErrorData } from '../../base/errors.ts';
import type { Task } from '../../base/job.ts';
import { startThread, type Thread, type WorkerMessage } from './threads.ts';

/** As much of an `AbortSignal` as is used. */
export interface Signal {
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Where there is no thread, the caller gets a turn after this many milliseconds of tasks. */
const TIME_SLICE = 8;

/** Runs tasks one at a time on a thread of their own, or between the caller's frames where none can be started. */
export class Background {
  readonly #source: string;
  #thread: Thread | undefined;
  #hasThreads: boolean;
  #listener: (message: WorkerMessage | null) => void = () => undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #sliceEnds = 0;

  constructor(source: string) {
    this.#source = source;
    this.#hasThreads = source !== '';
  }

  run<Input, Output, Interim>(
    task: Task<Input, Output, Interim>,
    input: Input,
    interim: (value: Interim) => void,
    signal: Signal,
  ): Promise<Output> {
    const output = this.#queue.then(async () => {
      signal.throwIfAborted();
      const thread = await this.#started();
      return thread
        ? this.#runOn(thread, task, input, interim, signal)
        : this.#runHere(task, input, interim, signal);
    });
    this.#queue = output.catch(() => undefined);
    return output;
  }

  /** A page's security policy may forbid threads, which shows only once one is tried. */
  async #started(): Promise<Thread | undefined> {
    if (this.#thread || !this.#hasThreads) return this.#thread;
    const first = await new Promise<WorkerMessage | null>((resolve) => {
      this.#listener = resolve;
      const hear = (message: WorkerMessage | null): void => {
        if (this.#thread === thread) this.#listener(message);
      };
      const thread = startThread(this.#source, hear, () => hear(null));
      this.#thread = thread;
      if (!thread) resolve(null);
    }).catch(() => null);
    this.#hasThreads = first?.type === 'ready';
    if (!this.#hasThreads) this.#stop();
    return this.#thread;
  }

  #stop(): void {
    this.#thread?.stop();
    this.#thread = undefined;
  }

  async #runOn<Input, Output, Interim>(
    thread: Thread,
    task: Task<Input, Output, Interim>,
    input: Input,
    interim: (value: Interim) => void,
    signal: Signal,
  ): Promise<Output> {
    const onAbort = (): void => this.#listener(null);
    try {
      signal.throwIfAborted();
      signal.addEventListener('abort', onAbort);
      thread.setBusy(true);
      return await new Promise<Output>((resolve, reject) => {
        this.#listener = (message) => {
          if (message === null) {
            this.#stop();
            reject(new Error(`The thread that ran "${task.name}" stopped.`));
          } else if (message.type === 'interim') interim(message.value as Interim);
          else if (message.type === 'output') resolve(message.value as Output);
          else if (message.type === 'error') reject(fromErrorData(message.error));
        };
        thread.post({ task: task.name, input });
      });
    } finally {
      signal.removeEventListener('abort', onAbort);
      thread.setBusy(false);
    }
  }

  async #runHere<Input, Output, Interim>(
    task: Task<Input, Output, Interim>,
    input: Input,
    interim: (value: Interim) => void,
    signal: Signal,
  ): Promise<Output> {
    if (performance.now() > this.#sliceEnds) {
      await new Promise<void>((resolve) => setTimeout(resolve, 0));
      this.#sliceEnds = performance.now() + TIME_SLICE;
    }
    const checkpoint = (): void => signal.throwIfAborted();
    checkpoint();
    return structuredClone(await task.run(structuredClone(input), { checkpoint, interim }));
  }
}
