import { inCircle, inOctagon, inStadium, within, type RoomShape } from './shape.ts';

// Each is laid out by shares of its breadth, so that it keeps its proportions at any size.
const { abs, round, max, min } = Math;

/** Four piers of 2 × 2 tiles, round the middle. */
function isPier(along: number, across: number, fromAlong: number, fromAcross = fromAlong): boolean {
  return within(abs(along), fromAlong, fromAlong + 1) && within(abs(across), fromAcross, fromAcross + 1);
}

export const rotunda: RoomShape = {
  name: 'Rotunda',
  draw(length, breadth, random) {
    const middle = random.pick(['piers', 'island', 'ring']);
    const shift = length - breadth;
    const ring = round(breadth * 0.62);
    return (along, across) => {
      const u = along - shift;
      // What the circle leaves of a long site is a porch, which narrows towards it.
      const isPorch = shift > 1 && u < 0 && abs(across) <= (u < -breadth - 1 ? round(breadth / 2) : 1);
      if (isPorch && !inCircle(u, across, breadth))
        return inOctagon(along, across, length, round(breadth / 2), 1);
      if (!inCircle(u, across, breadth)) return false;
      if (middle === 'piers') return !isPier(u, across, round(breadth * 0.33));
      if (middle === 'island') return !inCircle(u, across, round(breadth * 0.28));
      const isOnAxis = (abs(u) === ring && across === 0) || (abs(across) === ring && u === 0);
      return !isOnAxis && !(abs(u) === abs(across) && abs(u) === round(ring / Math.SQRT2));
    };
  },
};

export const basilica: RoomShape = {
  name: 'Basilica',
  draw(length, breadth, random) {
    const nave = max(4, round(breadth * 0.65));
    const apse = nave - 2;
    const crossing = length - 2 * apse - random.below(2);
    return (along, across) => {
      const isColumn =
        abs(across) === nave - 2 && along < crossing - 2 && along > -length && (along + length) % 3 === 2;
      const isNave = abs(across) <= nave && along <= crossing + 2;
      const isTransept = inOctagon(along - crossing, across, 2, breadth, 1);
      return (isNave || isTransept || (along > 0 && inStadium(along, across, length, apse))) && !isColumn;
    };
  },
};

export const diamondHall: RoomShape = {
  name: 'Diamond hall',
  draw(length, breadth, random) {
    const hasIsland = random.chance(0.5);
    const island = round(breadth * 0.25);
    return (along, across) =>
      inOctagon(along, across, length, breadth, breadth - 2) &&
      !(hasIsland
        ? inOctagon(along, across, max(island, island + length - breadth - 1), island)
        : within(abs(across), 2, 3) && abs(along) <= length - breadth + 3 && [2, 3].includes(abs(along) % 5));
  },
};

export const sanctum: RoomShape = {
  name: 'Sanctum',
  draw(length, breadth, random) {
    const cut = random.between(2, max(3, round(breadth * 0.4)));
    const walk = max(3, round(breadth * 0.4));
    const inner = breadth - walk;
    const innerLength = length - walk - round((length - breadth) / 2);
    const hasSideDoors = random.chance(0.5);
    return (along, across) => {
      if (!inOctagon(along, across, innerLength, inner))
        return inOctagon(along, across, length, breadth, cut);
      const isDoor = hasSideDoors ? abs(along) === innerLength - 3 : along < 0 && abs(across) <= 1;
      return isDoor || inOctagon(along, across, innerLength - 1, inner - 1);
    };
  },
};

export const crossHall: RoomShape = {
  name: 'Cross hall',
  draw(length, breadth, random) {
    const arm = random.between(2, 3);
    const heart = breadth - 2;
    const shift = round((length - breadth) / 2);
    return (along, across) =>
      (inOctagon(along, across, length, arm, 1) ||
        inOctagon(along - shift, across, arm, breadth, 1) ||
        inOctagon(along - shift, across, heart, heart, round(heart * 0.55))) &&
      !(heart >= 5 && isPier(along - shift, across, 2));
  },
};

export const throneRoom: RoomShape = {
  name: 'Throne room',
  draw(length, breadth, random) {
    const neck = random.between(2, 3);
    const dais = length - 3;
    return (along, across) => {
      const fromDoor = along + length;
      const flare = min(breadth, neck + max(0, fromDoor - 2), 3 + 2 * (dais - along) + 1);
      if (along > dais) return abs(across) <= (along === length ? 1 : 2);
      const isPillar =
        abs(across) === round(breadth / 2) &&
        along < dais - 1 &&
        fromDoor > breadth - 2 &&
        (dais - along) % 3 === 0;
      return abs(across) <= flare && !isPillar;
    };
  },
};

/** Lopsided, with a different cut at each corner and a building that juts into it. */
export const courtyard: RoomShape = {
  name: 'Courtyard',
  draw(length, breadth, random) {
    const cuts = random.shuffle([0.15, 0.45, 0.7, 1]).map((share) => round(share * breadth));
    const slants = cuts.map(() => random.pick([1, 1, 2]));
    const house = {
      along: random.between(-2, 2),
      across: random.between(0, 2),
      length: random.between(2, 3) + round((length - breadth) / 2),
    };
    const hasHouse = breadth >= 7 && random.chance(0.6);
    return (along, across) => {
      const corner = Number(along > 0) + 2 * Number(across > 0);
      if (
        (length - abs(along)) / slants[corner] + breadth - abs(across) <
        cuts[corner] / Math.sqrt(slants[corner])
      )
        return false;
      const u = along - house.along;
      const v = across - house.across;
      if (!hasHouse) return !(within(u, -2, house.length - 1) && within(v, -2, 1) && (u < 1 || v < 0));
      return !inOctagon(u, v, house.length + 1, 2) || inOctagon(u, v, house.length, 1) || (u === 0 && v < 0);
    };
  },
};

/** A half circle with a colonnade along its straight side. */
export const theatre: RoomShape = {
  name: 'Theatre',
  draw(length, breadth, random) {
    const stage = random.between(2, 3);
    const radius = min(length, 2 * breadth - stage);
    const chord = breadth - radius;
    return (along, across) => {
      if (across >= chord)
        return (
          inCircle(along, across - chord, radius) &&
          !(across === chord + 2 && abs(along) < radius - 1 && abs(along) % 4 === 2)
        );
      return abs(along) <= radius - 2 - (chord - across > 3 ? 3 : 0);
    };
  },
};

export const pillaredHall: RoomShape = {
  name: 'Pillared hall',
  draw(length, breadth, random) {
    const cut = random.between(2, 3);
    const row = round(breadth * 0.38);
    return (along, across) => {
      const isBay = abs(across) > breadth - 2 && abs(along) > round(length * 0.4);
      const isPier =
        within(abs(across), row, row + 1) && abs(along) <= length - 3 && [2, 3].includes(abs(along) % 5);
      return (
        (abs(across) > breadth - 2 ? !isBay : inOctagon(along, across, length, breadth - 2, cut)) && !isPier
      );
    };
  },
};
