import type { Point, Rect } from '../../../base/grid/grid.ts';
import type { LdtkEntityDefinition } from '../definitions.ts';

/** A repeated picture of more pieces than this along one side is stretched. */
const MOST_REPEATS = 64;

/** Part of a picture along one axis, and where it goes: from, length, to, and length there. */
type Piece = readonly [from: number, length: number, to: number, shown: number];

function repeated(from: number, length: number, to: number, span: number): Piece[] {
  if (length <= 0 || span <= 0) return [];
  if (span > length * MOST_REPEATS) return [[from, length, to, span]];
  return Array.from({ length: Math.ceil(span / length) }, (_, k) => {
    const shown = Math.min(length, span - k * length);
    return [from, shown, to + k * length, shown];
  });
}

/** A picture of `length` at `scale`, hung from the pivot of a box of `span`, and cut to the box if `crops`. */
function hung(length: number, scale: number, span: number, pivot: number, crops: boolean): Piece[] {
  const shown = crops ? Math.min(span, length * scale) : length * scale;
  return [[(length - shown / scale) * pivot, shown / scale, (span - shown) * pivot, shown]];
}

function bordered(length: number, span: number, near: number, far: number): Piece[] {
  if (near + far > Math.min(span, length)) return [[0, length, 0, span]];
  const pieces: Piece[] = [
    [0, near, 0, near],
    ...repeated(near, length - near - far, near, span - near - far),
    [length - far, far, span - far, far],
  ];
  return pieces.filter((piece) => piece[1] > 0);
}

/** How an entity's picture fills its box, in each of LDtk's modes. */
export function spritePieces(
  picture: Rect,
  box: Rect,
  pivot: Point,
  { tileRenderMode: mode = 'FitInside', nineSliceBorders = [] }: Partial<LdtkEntityDefinition> = {},
): { source: Rect; target: Rect }[] {
  const [top = 0, right = 0, bottom = 0, left = 0] = nineSliceBorders;
  const scales = [box.width / picture.width, box.height / picture.height];
  const along = (length: number, span: number, at: number, near: number, far: number): Piece[] => {
    if (mode === 'Stretch') return [[0, length, 0, span]];
    if (mode === 'Repeat') return repeated(0, length, 0, span);
    if (mode === 'NineSlice') return bordered(length, span, near, far);
    if (mode === 'Cover') return hung(length, Math.max(...scales), span, at, true);
    if (mode === 'FitInside') return hung(length, Math.min(...scales), span, at, false);
    return hung(length, 1, span, at, mode === 'FullSizeCropped');
  };
  return along(picture.height, box.height, pivot.y, top, bottom).flatMap(([y, height, toY, down]) =>
    along(picture.width, box.width, pivot.x, left, right).map(([x, width, toX, across]) => ({
      source: { x: picture.x + x, y: picture.y + y, width, height },
      target: { x: box.x + toX, y: box.y + toY, width: across, height: down },
    })),
  );
}
