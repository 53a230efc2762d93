import type { Size } from '../../../base/grid/grid.ts';
import type { Element } from '../element.ts';

export const GROUND_ROWS = 2;
export const MAX_HEIGHT = 64;

/** The top row of the plain ground. Heights count up from it. */
export const groundOf = ({ height }: Size): number => height - GROUND_ROWS;

const NONE: readonly Element[] = [];
let last = { elements: NONE, raised: NONE };

/** The top row of the ground in a column, where raised ground counts. What stands on the ground stands on this. */
export function surfaceAt(stage: Size & { readonly elements?: readonly Element[] }, x: number): number {
  const { elements = NONE } = stage;
  // Building a stage asks this once for each element.
  if (last.elements !== elements)
    last = { elements, raised: elements.filter(({ type }) => type === 'ground') };
  let highest = 0;
  for (const ground of last.raised)
    if (x >= ground.x && x < ground.x + Number(ground.width))
      highest = Math.max(highest, Number(ground.height));
  return groundOf(stage) - highest;
}
