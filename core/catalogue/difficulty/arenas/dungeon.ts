import {
  codeOf,
  copyGrid,
  FLOOR,
  fromRows,
  indexOf,
  pointOf,
  toRows,
  WALL,
  type Grid,
} from '../../../base/grid/grid.ts';
import { annotated, tierMap } from '../../../kinds/dungeon/annotation/annotate.ts';
import { roomSegments, type Dungeon } from '../../../kinds/dungeon/dungeon.ts';
import {
  editedEntities,
  entitiesOf,
  newEntity,
  standingLocks,
} from '../../../kinds/dungeon/entities/entities.ts';
import { typeOfEntity } from '../../../kinds/dungeon/entities/types.ts';
import { ownerAt } from '../../../kinds/dungeon/owners.ts';
import { frozenTiles } from '../../../kinds/dungeon/rules.ts';
import { dungeonVerdict } from '../../../kinds/dungeon/verdict.ts';
import { spawnWeight } from '../../../model/spawn-table.ts';
import {
  bearsOnPlay,
  isPotion,
  rangeLeft,
  type Arena,
  type Piece,
  type PieceType,
} from '../encounters/arena.ts';
import { gridGround } from '../encounters/ground.ts';

const symbolOf = (type: PieceType): string => (isPotion(type) ? 'T' : 'E');

/** Each room holds as many enemies as its segments' types allow. A potion counts as one of its treasures. */
export function dungeonArena(dungeon: Dungeon): Arena<Dungeon> {
  const { spawns, rules: { keep = '' } = {} } = dungeon;
  const map = fromRows(dungeon.rows);
  const frozen = frozenTiles(dungeon, map, {});
  const tiers = tierMap(map, dungeon.entrance, dungeon.tierCount);
  const rooms = dungeon.segments.map((_, segment) => roomSegments(dungeon, segment));
  const countAt = (symbol: string, spot: number): string =>
    symbol + rooms[ownerAt(dungeon, pointOf(map, spot))][0];
  const isLoose = (type: PieceType): boolean =>
    bearsOnPlay(type) && type.role !== 'hazard' && !keep.includes(symbolOf(type));

  const entities = entitiesOf(dungeon);
  const edited = new Set(editedEntities(entities));
  const loose = entities.filter(
    (one) => !edited.has(one) && !frozen[indexOf(map, one)] && isLoose(typeOfEntity(dungeon, one)),
  );
  const pieces = loose.map((one) => ({ spot: indexOf(map, one), type: typeOfEntity(dungeon, one) }));
  const staying = entities.filter((one) => !loose.includes(one));
  const fixed = staying.map((one) => countAt(dungeon.rows[one.y][one.x], indexOf(map, one)));
  const own = new Set<PieceType>(spawns?.types.filter(isLoose));
  const bare = copyGrid(map);
  for (const { spot } of pieces) bare.cells[spot] = FLOOR;
  const mapWith = (placed: readonly Piece[]): Grid => {
    const next = copyGrid(bare);
    for (const { spot, type } of placed) next.cells[spot] = codeOf(symbolOf(type));
    return next;
  };
  const doors = standingLocks(dungeon).filter(({ role }) => role === 'door');
  const overview = dungeon.overview.join('');
  const ranges = new Map(
    rooms.flatMap((segments) =>
      (['monsters', 'treasures'] as const).map((kind) => {
        const name = (kind === 'monsters' ? 'E' : 'T') + segments[0];
        const types = segments.map((at) => dungeon.types.find(({ symbol }) => symbol === overview[at]));
        const [least, most] = [0, 1].map((end) =>
          types.reduce((sum, type) => sum + (type?.[kind][end] ?? 0), 0),
        );
        return [name, rangeLeft([least, most], fixed.filter((one) => one === name).length)];
      }),
    ),
  );
  return {
    ground: gridGround(
      map,
      (at) => map.cells[at] !== WALL,
      doors.map((door) => [indexOf(map, door), door.lock ?? 0]),
    ),
    types: [...new Set([...own, ...pieces.map(({ type }) => type)])],
    pieces,
    mayStand: ({ spot, type }) =>
      bare.cells[spot] === FLOOR &&
      !frozen[spot] &&
      (!spawns || !own.has(type) || spawnWeight(spawns, type.id, Math.max(1, tiers[spot])) > 0),
    countsOf: ({ spot, type }) => [countAt(symbolOf(type), spot)],
    rangeOf: (name) => ranges.get(name) ?? [0, 0],
    hasSoftCounts: dungeon.playGoals?.beyondCounts,
    faultsOf(placed) {
      const next = mapWith(placed);
      return dungeonVerdict({ ...dungeon, rows: toRows(next) }, next).tiles.length;
    },
    build(placed) {
      const records = placed.map(({ spot, type }) => {
        const at = pieces.findIndex((piece) => piece.spot === spot && piece.type === type);
        if (at >= 0) return loose[at];
        const entity = newEntity(dungeon, {
          ...pointOf(map, spot),
          role: isPotion(type) ? 'treasure' : 'enemy',
        });
        return own.has(type) ? { ...entity, entityType: type.id, isTypeSteered: true } : entity;
      });
      const generation = (dungeon.generation ?? 0) + 1;
      return annotated({
        ...dungeon,
        rows: toRows(mapWith(placed)),
        entities: [...staying, ...records],
        generation,
      });
    },
  };
}
