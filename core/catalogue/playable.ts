import { z } from 'zod';
import { UnmetError } from '../base/errors.ts';
import { fromRows, type Point } from '../base/grid/grid.ts';
import type { Job, Task } from '../base/job.ts';
import { dungeonSchema } from '../kinds/dungeon/dungeon.ts';
import { logicOf } from '../kinds/dungeon/entities/logic.ts';
import { levelSchema } from '../kinds/level/level.ts';
import { LevelRun, solveLevel } from '../kinds/level/run.ts';
import { siteOf } from '../kinds/level/site.ts';
import { genreOf, sketchSchema } from '../kinds/sketch/sketch.ts';
import { gameNamed } from '../kinds/stage/games.ts';
import { stageSchema } from '../kinds/stage/stage.ts';
import type { Buttons } from '../play/buttons.ts';
import { courseOf, solveCourse } from '../play/courses.ts';
import { MapRun, type Course } from '../play/map-run.ts';
import type { Place, TileRun } from '../play/run.ts';

const playableSchema = z.discriminatedUnion('kind', [sketchSchema, dungeonSchema, stageSchema, levelSchema]);
export type Playable = z.output<typeof playableSchema>;

export function isPlayable(body: { kind: string }): body is Playable {
  return ['sketch', 'dungeon', 'stage', 'level'].includes(body.kind);
}

function mapCourse(body: Extract<Playable, { rows: string[] }>, from?: Point): Course {
  if (body.kind === 'sketch') return courseOf(genreOf(body), fromRows(body.rows), { from });
  const { genre, grid } = logicOf(body);
  return courseOf(genre, grid, { entrance: body.entrance, from });
}

/** A new attempt, from the start or from the tile at `from`. */
export function beginRun(body: Playable, from?: Place): TileRun | LevelRun {
  if (body.kind === 'stage') {
    const game = gameNamed(body.game);
    return game.play(game.build(body), from);
  }
  if (body.kind !== 'level') return new MapRun(mapCourse(body, from));
  const { walkways, rules } = siteOf(body);
  if (walkways.cells.length === 0 || rules.start < 0)
    throw new UnmetError('This level has no start to play from.');
  return new LevelRun(body, from && [from.x, from.z, from.y]);
}

/** What to hold at each tick to follow the proof's route from the start. If the goal is out of reach, it stops short. */
export function proofOf(body: Playable, checkpoint: () => void = () => undefined): Buttons[] {
  if (body.kind === 'level') return solveLevel(body);
  if (body.kind !== 'stage') return solveCourse(mapCourse(body), checkpoint);
  const game = gameNamed(body.game);
  return game.solve(game.build(body));
}

const proofTask: Task<Playable, Buttons[]> = {
  name: 'play.proof',
  run: (body, { checkpoint }) => proofOf(body, checkpoint),
};

export const proofJob: Job<typeof playableSchema, Buttons[]> = {
  input: playableSchema,
  tasks: [proofTask],
  run: async (body, context) => context.emit(await context.run(proofTask, body)),
};
