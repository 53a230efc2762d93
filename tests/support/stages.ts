import { runInline } from '../../core/base/job.ts';
import { beginRun, proofOf, type Playable } from '../../core/catalogue/playable.ts';
import type { JobInput } from '../../core/catalogue/registry.ts';
import type { Element, Range } from '../../core/kinds/stage/element.ts';
import { fillJob } from '../../core/kinds/stage/fill-job.ts';
import { gameNamed } from '../../core/kinds/stage/games.ts';
import { emptyStage, type Stage } from '../../core/kinds/stage/stage.ts';

/** A stage with the game's standing rules, and exactly these counts. */
export function stageOf(
  game: string,
  width: number,
  height: number,
  elements: Element[] = [],
  counts: Record<string, number> = {},
): Stage {
  const ranges = Object.entries(counts).map(([type, count]): [string, Range] => [type, [count, count]]);
  return { ...emptyStage(gameNamed(game), { width, height }, new Map(ranges)), elements };
}

export async function filled(stage: Stage, options: Omit<JobInput<'stage.fill'>, 'stage'> = {}) {
  const [filling] = await runInline(fillJob, { stage, ...options });
  return { ...filling, stage: { ...stage, elements: filling.elements } };
}

/** A new run, after the proof's buttons have been pressed in it. */
export function replayed(body: Playable) {
  const run = beginRun(body);
  for (const buttons of proofOf(body)) run.tick(buttons);
  return run;
}
