import type { Point } from '../../../base/grid/grid.ts';
import { capitalised } from '../../../base/words.ts';
import type { TileMap } from '../../../model/tile-map.ts';
import { stemOf } from '../../shared/file-names.ts';
import { Identifiers, iidOf } from '../naming.ts';
import { numberIn, textIn, type Json } from '../open/json.ts';
import type { OpenedLevel } from '../open/opened-level.ts';
import type { FreshIids } from './edits.ts';
import { boundsOf, hasPlaces, withNeighbours, worldGridOf } from './world.ts';

/** New levels begin this many tiles right of the old ones, so that they join none of those by chance. */
const GAP = 4;

const STYLES = new Map<unknown, (name: string) => string>([
  ['Capitalize', capitalised],
  ['Uppercase', (name) => name.toUpperCase()],
  ['Lowercase', (name) => name.toLowerCase()],
]);

const roundedUp = (value: number, step: number): number => Math.ceil(value / step) * step;

/** A map that has `worldX` and `worldY` among its properties lies there, in tiles. Storeys lie over each other, and others in a row. */
function placesOf({ world, main }: OpenedLevel, maps: readonly TileMap[]): (Point & { depth: number })[] {
  const side = main.__gridSize;
  const step = worldGridOf(world);
  const old = world.levels.map(({ head }) => boundsOf(head));
  const left = roundedUp(Math.max(...old.map(({ x, width }) => x + width)) + GAP * side, step.x);
  const top = roundedUp(Math.min(...old.map(({ y }) => y)), step.y);
  const least = (key: string): number => Math.min(...maps.map(({ properties }) => numberIn(properties, key)));
  const isStack = maps.every(
    ({ properties }, k) => numberIn(properties, 'storey') > numberIn(maps[k - 1]?.properties ?? {}, 'storey'),
  );
  let next = left;
  return maps.map(({ properties, rows }, k) => {
    if (isStack) return { x: left, y: top, depth: k };
    if (typeof properties.worldX === 'number')
      return {
        x: left + (properties.worldX - least('worldX')) * side,
        y: top + (numberIn(properties, 'worldY') - least('worldY')) * side,
        depth: 0,
      };
    const x = next;
    next += roundedUp(rows[0].length * side, step.x);
    return { x, y: top, depth: 0 };
  });
}

/** The heads of new levels: the model's own, with other names, ids, sizes, places and neighbours. */
export function newHeads(
  opened: OpenedLevel,
  maps: readonly TileMap[],
  fileName: string,
  fresh: FreshIids,
  firstUid: number,
): Json[] {
  const { project, world, json, main } = opened;
  const styled = STYLES.get(project.head.identifierStyle) ?? String;
  const names = new Identifiers(project.levels.map(({ head }) => textIn(head, 'identifier')));
  const places = placesOf(opened, maps);
  const given = new Map<string, number>();
  const heads = maps.map(({ name, rows }, k): Json => {
    const wanted = styled(name || stemOf(fileName));
    given.set(wanted, (given.get(wanted) ?? 0) + 1);
    const identifier = names.of(
      given.get(wanted) === 1 ? wanted : `${wanted} ${given.get(wanted)}`,
      styled('Level'),
    );
    const { x, y, depth } = hasPlaces(world) ? places[k] : { x: -1, y: -1, depth: 0 };
    const { __header__, ...model } = json;
    return {
      ...model,
      identifier,
      iid: fresh.take(iidOf(textIn(json, 'iid'), identifier)),
      uid: firstUid + k,
      worldX: x,
      worldY: y,
      worldDepth: depth,
      pxWid: rows[0].length * main.__gridSize,
      pxHei: rows.length * main.__gridSize,
      useAutoIdentifier: false,
      bgRelPath: null,
      bgPos: null,
      __bgPos: null,
      externalRelPath: null,
      __neighbours: [],
    };
  });
  return hasPlaces(world) ? heads.map((head) => withNeighbours(head, heads)) : heads;
}
