import { boxOf, type Placed } from './shape.ts';
import { plus, STEP_X, STEP_Z, turnedCell } from './space.ts';
import { MARKER_COLOURS } from './volume.ts';

/** Larger plans are sampled down to about this many tiles a side, so that a thumbnail stays small. */
const MOST_TILES = 90;
/** So that a small room looks smaller than a large one. */
const LEAST_TILES = 8;
const WALL = '#6f7890';

/** A small SVG picture of placed volumes from above, each in the colour of its floor. */
export function planThumbnail(pieces: readonly Placed[], withMarkers = false): string {
  const box = boxOf(pieces);
  const step = Math.ceil(Math.max(box.width, box.depth) / MOST_TILES);
  const paths = pieces
    .toSorted((a, b) => a.at[1] - b.at[1])
    .map(({ pose: { shape, turns }, at }) => {
      const rows = new Map<number, Set<number>>();
      for (const cell of shape.walkways.cells) {
        const [x, , z] = plus(turnedCell(cell, shape.plan, turns), at).map((value) =>
          Math.floor(value / step),
        );
        rows.set(z, (rows.get(z) ?? new Set<number>()).add(x));
      }
      let path = '';
      for (const [z, row] of rows)
        for (const x of row) {
          let run = 1;
          while (row.has(x + run)) run++;
          if (!row.has(x - 1)) path += `M${x} ${z}h${run}v1h-${run}z`;
        }
      return path && `<path d="${path}" fill="${shape.volume.colour}"/>`;
    });
  const markers = (withMarkers ? pieces : []).flatMap(({ pose, at }) =>
    pose.doorways.map(({ type, cell, direction }) => {
      const [x, , z] = plus(cell, at);
      const centre = `cx="${x + (1 + STEP_X[direction]) / 2}" cy="${z + (1 + STEP_Z[direction]) / 2}"`;
      return `<circle ${centre} r="0.42" fill="${MARKER_COLOURS[type]}"/>`;
    }),
  );
  const [width, depth] = [box.width, box.depth].map((size) => Math.max(LEAST_TILES, size / step + 2));
  const view = [
    (box.at[0] + box.width / 2) / step - width / 2,
    (box.at[2] + box.depth / 2) / step - depth / 2,
    width,
    depth,
  ];
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${view.join(' ')}">` +
    `<g stroke="${WALL}" stroke-width="0.6" paint-order="stroke">${paths.join('')}</g>${markers.join('')}</svg>`
  );
}
