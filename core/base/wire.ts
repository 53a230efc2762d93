import { fromErrorData, toErrorData, type ErrorData } from './errors.ts';

/** Calls and answers between window and host travel as JSON. `e` is where birpc puts a call's error. */
export const wireFormat = {
  serialize: (message: { e?: unknown }): string =>
    JSON.stringify(message.e === undefined ? message : { ...message, e: toErrorData(message.e) }),
  deserialize(text: string): unknown {
    const message = JSON.parse(text) as { e?: ErrorData };
    return message.e ? { ...message, e: fromErrorData(message.e) } : message;
  },
  /** Jobs and dialogs take as long as they take. */
  timeout: -1,
};
