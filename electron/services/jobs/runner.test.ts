import { afterAll, expect, test } from 'vitest';
import { CancelledError } from '../../../core/base/errors.ts';
import { runInline } from '../../../core/base/job.ts';
import { jobNamed } from '../../../core/catalogue/registry.ts';
import { JobRunner } from './runner.ts';

const runner = new JobRunner(2);
afterAll(() => runner.close());
const request = {
  sketch: { kind: 'sketch', genre: 'strategy', rows: ['B..R....', '..##....', '..##..R.', '.......B'] },
  count: 4,
  seed: 3,
};

test('workers give what one thread gives, with progress to the end', async () => {
  const progress = [];
  const results = await runner.collect('sketch.suggest', request, {
    onProgress: (done, total) => progress.push(done / total),
  });
  expect(results).toEqual(await runInline(jobNamed('sketch.suggest'), request));
  expect(progress.at(-1)).toBe(1);
});

test('nothing comes after a cancel, and the pool goes on', async () => {
  const controller = new AbortController();
  let results = 0;
  const onResult = () => ++results && controller.abort();
  await expect(
    runner.run('sketch.suggest', { ...request, count: 100 }, { signal: controller.signal, onResult }),
  ).rejects.toThrow(CancelledError);
  expect(results).toBe(1);
  expect(await runner.collect('sketch.suggest', request)).toHaveLength(4);
});

test('a short job does not wait for all of a long one', async () => {
  const single = new JobRunner(1);
  const controller = new AbortController();
  let arrived = 0;
  let short = undefined;
  const onResult = () => {
    arrived++;
    short ??= single.collect('sketch.detail', { sketch: request.sketch, style: 'rooms' }).then(() => {
      controller.abort();
      return arrived;
    });
  };
  await expect(
    single.run(
      'sketch.generate',
      { sketch: request.sketch, size: { width: 8, height: 8 }, maps: 16 },
      { signal: controller.signal, onResult },
    ),
  ).rejects.toThrow(CancelledError);
  expect(await short).toBeLessThanOrEqual(4);
  await single.close();
});

test('a request is validated before it reaches a worker', async () => {
  await expect(runner.collect('sketch.suggest', { ...request, count: 0 })).rejects.toThrow('at count');
});
