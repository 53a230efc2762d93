import { FLOOR, indexOf, pointOf, WALL } from '../../../base/grid/grid.ts';
import { rectContains } from '../../../base/grid/shapes.ts';
import type { Element } from '../../../kinds/stage/element.ts';
import { withIds } from '../../../kinds/stage/entities.ts';
import { gameOf } from '../../../kinds/stage/games.ts';
import { review } from '../../../kinds/stage/review.ts';
import { allowedCount } from '../../../kinds/stage/rules/faults.ts';
import { areaOf, fillRequestOf, type Stretch } from '../../../kinds/stage/search/request.ts';
import type { Stage } from '../../../kinds/stage/stage.ts';
import { hasFields } from '../../../model/entity.ts';
import { bearsOnPlay, rangeLeft, type Arena, type Piece } from '../encounters/arena.ts';
import { gridGround } from '../encounters/ground.ts';

/** The elements that a search may change: those in the stretch that are not pinned and have no fields. */
export function looseElements(stage: Stage, stretch?: Stretch): Element[] {
  const staying = new Set(fillRequestOf(gameOf(stage), stage, stretch).stage.elements);
  return stage.elements.filter((element) => !staying.has(element) && !hasFields(element));
}

/** For a stage that is seen from above. */
export function stageArena(stage: Stage, seed: number, stretch?: Stretch): Arena<Stage> {
  const game = gameOf(stage);
  const area = areaOf(stage, stretch);
  const types = game.types
    .filter(({ own }) => Math.max(own?.entityType?.size.width ?? 1, own?.entityType?.size.height ?? 1) <= 1)
    .map(({ id, role = 'scenery', own, sample }) => ({ id, role, combat: own?.entityType?.combat, sample }))
    .filter(bearsOnPlay);
  const free = looseElements(stage, stretch);
  const loose = types.flatMap((type) =>
    free
      .filter((element) => element.type === type.id)
      .map((element) => ({ element, type, spot: indexOf(stage, { x: element.x, y: Number(element.y) }) })),
  );
  const staying = stage.elements.filter((element) => !loose.some((one) => one.element === element));
  const { tiles } = game.build(stage);
  const bare = game.build({ ...stage, elements: staying }).tiles;
  const build = (placed: readonly Piece[]): Stage => {
    const elements = placed.map(
      ({ spot, type }) =>
        loose.find((one) => one.spot === spot && one.type === type)?.element ?? {
          type: type.id,
          ...pointOf(stage, spot),
        },
    );
    return { ...stage, elements: withIds([...staying, ...elements], seed) };
  };
  return {
    ground: gridGround(tiles, (at) => tiles.cells[at] !== WALL),
    types,
    pieces: loose,
    mayStand: ({ spot }) => bare.cells[spot] === FLOOR && rectContains(area, pointOf(stage, spot)),
    countsOf: ({ type }) => [type.id],
    rangeOf: (id) =>
      rangeLeft(allowedCount(stage.rules, id), staying.filter(({ type }) => type === id).length),
    faultsOf: (placed) => review(build(placed), game).distance,
    build,
  };
}
