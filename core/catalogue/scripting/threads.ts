import type { ErrorData } from '../../base/errors.ts';

export interface TaskMessage {
  readonly task: string;
  readonly input: unknown;
}

export type WorkerMessage =
  | { readonly type: 'ready' }
  | { readonly type: 'interim' | 'output'; readonly value: unknown }
  | { readonly type: 'error'; readonly error: ErrorData };

interface WebPort {
  onmessage: ((event: { data: never }) => void) | null;
  postMessage(message: unknown): void;
}

interface NodePort {
  on(event: 'message' | 'error', listener: (value: never) => void): void;
  postMessage(message: unknown): void;
}

interface NodeThreads {
  readonly parentPort: NodePort | null;
  readonly Worker: new (
    source: string,
    options: { eval: true; execArgv: [] },
  ) => NodePort & { terminate(): unknown; ref(): void; unref(): void };
}

/** What a browser or Node may have. Core is checked without the types of either. */
interface Platform extends WebPort {
  readonly Worker?: new (url: string) => WebPort & { onerror: (() => void) | null; terminate(): void };
  readonly Blob: new (parts: string[], options: { type: string }) => object;
  readonly URL: { createObjectURL(blob: object): string };
  readonly process?: { getBuiltinModule?(name: string): NodeThreads };
}

const platform = globalThis as unknown as Platform;
const nodeThreads = (): NodeThreads | undefined =>
  platform.process?.getBuiltinModule?.('node:worker_threads');

export interface Thread {
  post(message: TaskMessage): void;
  /** A thread that is not busy must not keep a script from ending. */
  setBusy(isBusy: boolean): void;
  stop(): void;
}

let sourceUrl: string | undefined;

/** Nothing where the platform has no threads. */
export function startThread(
  source: string,
  onMessage: (message: WorkerMessage) => void,
  onFailure: () => void,
): Thread | undefined {
  const threads = nodeThreads();
  if (threads) {
    const worker = new threads.Worker(source, { eval: true, execArgv: [] });
    worker.on('message', onMessage);
    worker.on('error', onFailure);
    return {
      post: (message) => worker.postMessage(message),
      setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
      stop: () => void worker.terminate(),
    };
  }
  if (!platform.Worker) return undefined;
  sourceUrl ??= platform.URL.createObjectURL(new platform.Blob([source], { type: 'text/javascript' }));
  const worker = new platform.Worker(sourceUrl);
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onerror = onFailure;
  return {
    post: (message) => worker.postMessage(message),
    setBusy: () => undefined,
    stop: () => worker.terminate(),
  };
}

/** The other end of `startThread`. It gives the function that answers. */
export function listenToParent(onMessage: (message: TaskMessage) => void): (message: WorkerMessage) => void {
  const port = nodeThreads()?.parentPort;
  if (port) port.on('message', onMessage);
  else platform.onmessage = ({ data }) => onMessage(data);
  return (message) => (port ?? platform).postMessage(message);
}
