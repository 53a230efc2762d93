import type { Point, Rect } from '../../../base/grid/grid.ts';
import { listIn, numberIn, textIn, withKnown, type Json } from '../open/json.ts';
import type { WorldText } from '../open/project-text.ts';

/** In a linear layout, levels have neither places nor neighbours. */
export function hasPlaces({ head }: WorldText): boolean {
  return head.worldLayout === 'Free' || head.worldLayout === 'GridVania';
}

/** What levels' places must be multiples of, in pixels. */
export function worldGridOf({ head }: WorldText): Point {
  const side = (key: string): number => (head.worldLayout === 'GridVania' && numberIn(head, key)) || 1;
  return { x: side('worldGridWidth'), y: side('worldGridHeight') };
}

export function boundsOf(level: Json): Rect {
  return {
    x: numberIn(level, 'worldX'),
    y: numberIn(level, 'worldY'),
    width: numberIn(level, 'pxWid'),
    height: numberIn(level, 'pxHei'),
  };
}

/** Where `other` lies from `level`, in LDtk's signs: a point of the compass, "o" for over it, "<" below and ">" above. */
export function directionTo(level: Json, other: Json): string | undefined {
  const a = boundsOf(level);
  const b = boundsOf(other);
  const across = Math.max(b.x - a.x - a.width, a.x - b.x - b.width);
  const down = Math.max(b.y - a.y - a.height, a.y - b.y - b.height);
  const deeper = numberIn(other, 'worldDepth') - numberIn(level, 'worldDepth');
  if (across < 0 && down < 0) return ['<', 'o', '>'][deeper + 1];
  if (across > 0 || down > 0 || deeper !== 0) return undefined;
  return (down === 0 ? (b.y > a.y ? 's' : 'n') : '') + (across === 0 ? (b.x > a.x ? 'e' : 'w') : '');
}

/** A level with its entries for `others` brought up to date. */
export function withNeighbours(level: Json, others: readonly Json[]): Json {
  const before = listIn(level, '__neighbours');
  const directions = new Map(
    others
      .filter(({ iid }) => iid !== level.iid)
      .map((other) => [textIn(other, 'iid'), directionTo(level, other)]),
  );
  const kept = before.filter(
    (entry) =>
      !directions.has(textIn(entry, 'levelIid')) || directions.get(textIn(entry, 'levelIid')) === entry.dir,
  );
  const added = [...directions].flatMap(([levelIid, dir]) =>
    dir && kept.every((entry) => entry.levelIid !== levelIid) ? { levelIid, dir } : [],
  );
  return kept.length === before.length && added.length === 0
    ? level
    : withKnown(level, { __neighbours: [...kept, ...added] });
}
