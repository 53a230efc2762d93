import { UnmetError } from '../base/errors.ts';
import { fromRows, type Point } from '../base/grid/grid.ts';
import type { Job, Task } from '../base/job.ts';
import { entitiesOf } from '../kinds/dungeon/entities/entities.ts';
import { logicOf } from '../kinds/dungeon/entities/logic.ts';
import { designersTypeOf } from '../kinds/dungeon/entities/types.ts';
import { floorplanOf } from '../kinds/level/floorplan-of.ts';
import { isFlat } from '../kinds/level/level.ts';
import { prove } from '../kinds/level/prove.ts';
import { LevelRun } from '../kinds/level/run.ts';
import { SideLevelRun } from '../kinds/level/side/side-level-run.ts';
import { LevelSimulation } from '../kinds/level/simulation.ts';
import type { Mission } from '../kinds/mission/mission.ts';
import { missionSimulation, solveMission } from '../kinds/mission/simulation.ts';
import { playableSchema, type Playable } from '../kinds/pack/pack.ts';
import { genreOf } from '../kinds/sketch/sketch.ts';
import { ownEntitiesOf } from '../kinds/stage/entities.ts';
import { gameOf } from '../kinds/stage/games.ts';
import { statedHealthOf } from '../model/combat.ts';
import { tilesOf } from '../model/genre.ts';
import { movesAsBody } from '../model/side-view-genre.ts';
import type { Buttons } from '../play/buttons.ts';
import { courseOf, solveCourse } from '../play/courses.ts';
import { aimOf, MapRun } from '../play/map-run.ts';
import { MapSimulation, middleOf, type Course } from '../play/map-simulation.ts';
import type { Place, TileRun } from '../play/run.ts';
import { sideCourseOf } from '../play/side/courses.ts';
import { SideRun } from '../play/side/run.ts';
import { SideSimulation } from '../play/side/simulation.ts';
import { solveSideView } from '../play/side/solve.ts';
import type { Action, Simulation } from '../play/simulation.ts';
import { pressesFor, Stepper } from '../play/stepper.ts';

export { playableSchema, type Playable };

export function isPlayable(body: { kind: string }): body is Playable {
  return ['sketch', 'dungeon', 'stage', 'level'].includes(body.kind);
}

function mapCourse(body: Extract<Playable, { rows: string[] }>, from?: Point): Course {
  if (body.kind === 'sketch') {
    const own = body.entities?.map(({ x, y, fields }) => ({ place: middleOf({ x, y }), fields }));
    return { ...courseOf(genreOf(body), fromRows(body.rows), { from }), own };
  }
  const { genre, grid } = logicOf(body);
  const own = entitiesOf(body).flatMap((entity) => {
    const type = designersTypeOf(body, entity);
    return type
      ? [
          {
            place: middleOf(entity),
            ...(type.role === 'healing' && { role: type.role, tally: 'Potions' }),
            type: type.id,
            name: type.name,
            combat: type.combat,
            fields: entity.fields,
          },
        ]
      : [];
  });
  return {
    ...courseOf(genre, grid, { entrance: body.entrance, from }),
    own,
    health: statedHealthOf(body.spawns?.types),
  };
}

const isBodily = ({ genre, grid }: Course): boolean =>
  movesAsBody(genre, (code) => grid.cells.includes(code));

/** A new attempt in real time, from the start or from the tile at `from`. */
export function beginRun(body: Playable, from?: Place): TileRun | LevelRun {
  if (body.kind === 'stage') {
    const game = gameOf(body);
    const built = game.build(body);
    const own = ownEntitiesOf(body, built);
    return Object.assign(game.play(built, from, own), {
      scenery: own.filter(({ role }) => role === 'scenery'),
    });
  }
  if (body.kind === 'level') {
    const { walkways, rules } = floorplanOf(body);
    if (walkways.cells.length === 0 || rules.start < 0)
      throw new UnmetError('This level has no start to play from.');
    const cell = from && ([from.x, from.z, from.y] as const);
    if (isFlat(body) && body.tiles.genre.jump > 0) return new SideLevelRun(body, cell);
    return new LevelRun(new LevelSimulation(body, cell));
  }
  const course = mapCourse(body, from);
  if (!isBodily(course)) return new MapRun(new MapSimulation(course));
  return new SideRun(new SideSimulation(sideCourseOf(course, from)), tilesOf(course.genre), aimOf(course));
}

/** The rules by which a document is played. */
export function simulationOf(body: Playable | Mission, from?: Place): Simulation {
  return body.kind === 'mission' ? missionSimulation(body) : beginRun(body, from).simulation;
}

/** The actions that win a document's simulation from its start. If the goal is out of reach, they stop short. */
export function solve(body: Playable | Mission, checkpoint?: () => void): Action[] {
  if (body.kind === 'mission') return solveMission(body);
  if (body.kind === 'level') return [...prove(body).actions];
  if (body.kind === 'stage') return gameOf(body).actions(gameOf(body).build(body));
  const course = mapCourse(body);
  if (isBodily(course)) return solveSideView(new SideSimulation(sideCourseOf(course)));
  return solveCourse(new MapSimulation(course), checkpoint);
}

/** What to hold at each tick of a run to play those actions. */
export function proofOf(body: Playable, checkpoint?: () => void): Buttons[] {
  const run = beginRun(body);
  const actions = solve(body, checkpoint);
  return run instanceof Stepper ? pressesFor(run, actions) : actions;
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
