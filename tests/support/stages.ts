import * as fc from 'fast-check';
import { runInline } from '../../core/base/job.ts';
import type { JobInput } from '../../core/catalogue/registry.ts';
import { beginRun, proofOf, type Playable } from '../../core/documents/playable.ts';
import { sketchOf, type Sketch } from '../../core/kinds/sketch/sketch.ts';
import type { Element, Range } from '../../core/kinds/stage/element.ts';
import { fillJob } from '../../core/kinds/stage/fill-job.ts';
import { gameNamed } from '../../core/kinds/stage/games.ts';
import { emptyStage, type Stage } from '../../core/kinds/stage/stage.ts';
import { genreNamed } from '../../core/model/genre.ts';
import {
  DEFAULT_PROFILE,
  MAX_JUMP_DISTANCE,
  MAX_JUMP_HEIGHT,
  type MovementProfile,
} from '../../core/model/movement-profile.ts';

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

export function sideSketch(rows: string[], changes: Partial<MovementProfile> = {}): Sketch {
  return { ...sketchOf(genreNamed('platformer'), rows), movement: { ...DEFAULT_PROFILE, ...changes } };
}

const availability = fc.constantFrom('no', 'no', 'yes', 'yes', 'pickup');
export const profiles: fc.Arbitrary<MovementProfile> = fc.record(
  {
    height: fc.integer({ min: 1, max: MAX_JUMP_HEIGHT }),
    distance: fc.integer({ min: 1, max: MAX_JUMP_DISTANCE }),
    bodyHeight: fc.constantFrom(1, 1, 2, 3),
    ledges: fc.boolean(),
    doubleJump: availability,
    wallJump: availability,
    dash: availability,
    dashDistance: fc.integer({ min: 1, max: 6 }),
    climb: availability,
    swim: availability,
    stomp: fc.constantFrom('no', 'yes', 'pickup', 'optional'),
  },
  { noNullPrototype: true },
);
