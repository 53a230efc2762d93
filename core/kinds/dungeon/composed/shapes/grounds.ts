import { inCircle, inOctagon, inStadium, within, type RoomShape } from './shape.ts';

// Landmarks that are broad and plain, so that not every one is a hall of pillars.
const { abs, round, max, min } = Math;

/** Three blocks with cut corners that run into each other, none in line with another. */
export const yard: RoomShape = {
  name: 'Yard',
  draw(length, breadth, random) {
    const blocks = [-1, 0, 1].map((place, k) => {
      const half = {
        length: round(length * (0.45 + 0.2 * random.next())),
        breadth: round(breadth * (0.5 + 0.3 * random.next())),
      };
      const across = (k === 1 ? 1 : k === 0 ? -1 : random.next() * 2 - 1) * (breadth - half.breadth);
      return {
        ...half,
        along: place * (length - half.length),
        across: round(across),
        cut: random.between(0, min(half.length, half.breadth)),
      };
    });
    return (along, across) =>
      blocks.some((block) =>
        inOctagon(along - block.along, across - block.across, block.length, block.breadth, block.cut),
      );
  },
};

/** It widens in two steps towards one end, on walls that run at a slant. */
export const fanHall: RoomShape = {
  name: 'Fan hall',
  draw(length, breadth, random) {
    const mouth = max(2, round(breadth / 3));
    const slant = random.between(2, 3);
    const bend = round(length * 0.45);
    return (along, across) => {
      const isBlock = within(along, bend - 2, bend - 1) && abs(across) <= round(breadth / 3);
      return (
        abs(across) <=
          min(
            breadth,
            mouth + (along + length) / slant + (along > 0 ? 2 : 0),
            breadth - (along - bend) * (along > bend ? 0.6 : 0),
          ) && !isBlock
      );
    };
  },
};

/** A walk round a sunken middle, which is entered from two sides. */
export const arena: RoomShape = {
  name: 'Arena',
  draw(length, breadth) {
    const pit = round(breadth * 0.62);
    const shift = round((length - breadth) / 2);
    return (along, across) => {
      const isBank =
        inStadium(along, across, pit + shift, pit) && !inStadium(along, across, pit + shift - 2, pit - 2);
      return inStadium(along, across, length, breadth) && !(isBank && abs(across) > 1 && abs(along) > 1);
    };
  },
};

/** Two long bars of wall part it into three lanes. */
export const aisles: RoomShape = {
  name: 'Aisles',
  draw(length, breadth, random) {
    const bar = round(breadth * 0.35);
    const front = random.between(2, 4);
    return (along, across) =>
      (along < 0
        ? inOctagon(along, across, length, breadth - 1, front)
        : abs(across) < breadth - 1 || inCircle(along - length + 3, abs(across) - breadth + 2, 2)) &&
      !(within(abs(across), bar, bar + 1) && within(along, front + 1 - length, length - 6));
  },
};
