type Spot = readonly [x: number, y: number];

const CURVE_STEPS = 16;
const ARGUMENTS: Readonly<Record<string, number>> = {
  m: 2,
  l: 2,
  h: 1,
  v: 1,
  c: 6,
  s: 4,
  q: 4,
  t: 2,
  a: 7,
  z: 0,
};
/** Samples along each side of a pixel. */
const SAMPLES = 4;

const steps = (at: (t: number) => Spot): Spot[] =>
  Array.from({ length: CURVE_STEPS }, (_, i) => at((i + 1) / CURVE_STEPS));

function bezier(points: readonly Spot[], t: number): Spot {
  if (points.length === 1) return points[0];
  const between = points
    .slice(1)
    .map(([x, y], i): Spot => [points[i][0] * (1 - t) + x * t, points[i][1] * (1 - t) + y * t]);
  return bezier(between, t);
}

/** An arc of an ellipse whose axes are not turned. */
function arc([x0, y0]: Spot, [radiusX, radiusY, , large, sweep]: readonly number[], [x1, y1]: Spot): Spot[] {
  const halfX = (x1 - x0) / 2 / radiusX;
  const halfY = (y1 - y0) / 2 / radiusY;
  const half = Math.hypot(halfX, halfY);
  const scale = Math.max(1, half);
  const reach = (Math.sqrt(scale ** 2 - half ** 2) / half) * (large === sweep ? -1 : 1);
  const centreX = halfX - halfY * reach;
  const centreY = halfY + halfX * reach;
  const small = 2 * Math.asin(half / scale);
  const from = Math.atan2(-centreY, -centreX);
  const turn = (large ? 2 * Math.PI - small : small) * (sweep ? 1 : -1);
  return steps((t) => [
    x0 + radiusX * (centreX + scale * Math.cos(from + t * turn)),
    y0 + radiusY * (centreY + scale * Math.sin(from + t * turn)),
  ]);
}

/** The closed outlines of an SVG path, with curves as short lines. */
function outlinesOf(path: string): Spot[][] {
  const outlines: Spot[][] = [];
  let pen: Spot = [0, 0];
  let control: Spot = [0, 0];
  for (const [, letter, rest] of path.matchAll(/([a-z])([^a-z]*)/gi)) {
    const command = letter.toLowerCase();
    const numbers = rest.match(/-?(\d*\.\d+|\d+)/g)?.map(Number) ?? [];
    if (command === 'z') pen = control = outlines[outlines.length - 1][0];
    for (let at = 0; at < numbers.length; at += ARGUMENTS[command]) {
      const values = numbers.slice(at, at + ARGUMENTS[command]);
      const [baseX, baseY] = letter === command ? pen : [0, 0];
      const given = command === 'a' ? values.slice(5) : values;
      let points = given.flatMap((x, i): Spot[] => (i % 2 ? [] : [[baseX + x, baseY + given[i + 1]]]));
      if (command === 'h') points = [[baseX + values[0], pen[1]]];
      if (command === 'v') points = [[pen[0], baseY + values[0]]];
      if ('st'.includes(command)) points.unshift([2 * pen[0] - control[0], 2 * pen[1] - control[1]]);
      const start = pen;
      const end = points[points.length - 1];
      if (command === 'm' && at === 0) outlines.push([]);
      const curve = points.length > 1 ? steps((t) => bezier([start, ...points], t)) : points;
      outlines[outlines.length - 1].push(...(command === 'a' ? arc(start, values, end) : curve));
      [pen, control] = [end, points.at(-2) ?? end];
    }
  }
  return outlines;
}

/** How much of each pixel of a square the path covers, from 0 to 1. Its points are scaled, then moved by `inset`. */
export function iconMask(path: string, side: number, scale: number, inset: number): Float32Array {
  const edges = outlinesOf(path).flatMap((outline) =>
    outline.map((from, i) => [from, outline[(i + 1) % outline.length]]),
  );
  const mask = new Float32Array(side * side);
  const unitsOf = (sample: number): number => ((sample + 0.5) / SAMPLES - inset) / scale;
  for (let row = 0; row < side * SAMPLES; row++) {
    const y = unitsOf(row);
    const crossings = edges
      .filter(([from, to]) => from[1] <= y !== to[1] <= y)
      .map(([[x0, y0], [x1, y1]]) => ({
        x: x0 + ((y - y0) / (y1 - y0)) * (x1 - x0),
        turn: Math.sign(y1 - y0),
      }))
      .sort((a, b) => a.x - b.x);
    let winding = 0;
    let passed = 0;
    for (let column = 0; column < side * SAMPLES && passed < crossings.length; column++) {
      while (passed < crossings.length && crossings[passed].x < unitsOf(column))
        winding += crossings[passed++].turn;
      if (winding !== 0)
        mask[Math.floor(row / SAMPLES) * side + Math.floor(column / SAMPLES)] += 1 / SAMPLES ** 2;
    }
  }
  return mask;
}
