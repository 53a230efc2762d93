import { toErrorData } from '../../base/errors.ts';
import type { AnyTask } from '../../base/job.ts';
import { generatorJobs } from './generator-jobs.ts';
import { listenToParent, type TaskMessage } from './threads.ts';

const tasks: readonly AnyTask[] = Object.values(generatorJobs).flatMap((job) => job.tasks);

async function work({ task: name, input }: TaskMessage): Promise<void> {
  try {
    const task = tasks.find((one) => one.name === name);
    if (!task) throw new Error(`The task "${name}" is not listed by any generator.`);
    const interim = (value: unknown): void => answer({ type: 'interim', value });
    // Cancelling ends the whole thread, so a checkpoint has nothing to do.
    answer({
      type: 'output',
      value: await task.run(input as never, { checkpoint: () => undefined, interim }),
    });
  } catch (error) {
    answer({ type: 'error', error: toErrorData(error) });
  }
}

const answer = listenToParent((message) => void work(message));
answer({ type: 'ready' });
