import { inCircle, inOctagon, inStadium, type RoomShape } from './shape.ts';

const { abs, min, max, round } = Math;

export const box: RoomShape = { name: 'Chamber', draw: () => () => true };

export const roundRoom: RoomShape = {
  name: 'Round room',
  draw: (length, breadth) => (along, across) => inStadium(along, across, length, breadth),
};

export const diamondRoom: RoomShape = {
  name: 'Diamond room',
  draw: (length, breadth) => (along, across) =>
    inOctagon(along, across, length, breadth, breadth >= 4 ? breadth - 1 : breadth),
};

/** One end is square, and the other comes to a point or a curve. */
export const chapel: RoomShape = {
  name: 'Chapel',
  draw(length, breadth, random) {
    const isRound = random.chance(0.5);
    // A long room gets a chancel instead, broader than its nave.
    if (length > 2 * breadth) return (along, across) => abs(across) < breadth || along > length - 2 * breadth;
    return (along, across) =>
      along <= 0 ||
      (isRound
        ? inStadium(along, across, length, breadth)
        : inOctagon(along, across, length, breadth, breadth - 1));
  },
};

/** One corner is taken off, square or on the slant. */
export const cornerRoom: RoomShape = {
  name: 'Corner room',
  draw(length, breadth, random) {
    const isSlanted = random.chance(0.6);
    const cut = random.between(breadth, max(breadth, 2 * breadth - 2));
    return (along, across) =>
      isSlanted ? along + across <= length + breadth - cut : along <= round(length / 3) || across <= 0;
  },
};

export const gallery: RoomShape = {
  name: 'Gallery',
  draw(length, breadth, random) {
    const pitch = random.between(3, 4);
    return (along, across) =>
      abs(across) < breadth ||
      (abs(along) < length && (pitch === 3 ? abs(along) % 3 === 0 : abs(along) % 4 !== 2));
  },
};

export const colonnade: RoomShape = {
  name: 'Colonnade',
  draw(length, breadth, random) {
    const cut = random.between(0, 2);
    const row = breadth >= 3 ? max(2, breadth - 2) : 0;
    return (along, across) =>
      inOctagon(along, across, length, breadth, cut) &&
      !(
        abs(across) === row &&
        abs(along) <= length - 2 &&
        abs(along) % 3 === (length - 2) % 3 &&
        abs(along) !== 1
      );
  },
};

/** A hall that runs on the slant, from corner to corner of its site. */
export const slantedHall: RoomShape = {
  name: 'Slanted hall',
  draw(length, breadth, random) {
    const slant = random.pick([1, 1, 2]);
    const cut = 2 * breadth - 1;
    return (along, across) =>
      abs(along + slant * across) <= length + slant * breadth - min(length, slant * cut);
  },
};

/** A small room before a larger one, with a door between them. */
export const suite: RoomShape = {
  name: 'Suite',
  draw(length, breadth, random) {
    const wall = -random.between(1, max(1, round(length / 3)));
    const isRound = random.chance(0.5) && length - wall > 2 * breadth;
    const narrow = max(1, breadth - random.between(1, 2));
    const offset = random.pick([0, breadth - narrow]);
    const door = min(offset, 1);
    return (along, across) => {
      if (along < wall) return abs(across - offset) <= narrow;
      if (along === wall) return across === door;
      return isRound
        ? inCircle(along - (length - breadth), across, breadth) ||
            (across === door && along < length - breadth)
        : inOctagon(along - wall, across, length - wall, breadth, 2);
    };
  },
};

/** A passage with a row of cells along one side. */
export const cellBlock: RoomShape = {
  name: 'Cell block',
  draw: (length, breadth) => (along, across) => {
    const inCell = (along + length) % 4;
    const hasCell = along - inCell + 2 <= length;
    if (across <= 0) return across >= -min(breadth, 2);
    return hasCell && (across === 1 ? inCell === 1 : inCell < 3);
  },
};
