import type { Random } from '../../../../base/random.ts';

/** By room: the rooms that it is joined to. */
export type Neighbours = readonly (readonly number[])[];

/** The rooms met on a walk round one face of a drawing. A room with branches in that face is met more than once. */
export type Face = readonly number[];

/** Rooms outside a block that are joined to each other, or one link between two rooms of the block. */
interface Fragment {
  readonly rooms: ReadonlySet<number>;
  /** The rooms of the block that it hangs on. */
  readonly ends: readonly number[];
}

/** The rooms between two rooms on the shortest path that has some, and uses only those allowed. */
function pathBetween(
  neighbours: Neighbours,
  from: number,
  to: number,
  isAllowed: (room: number) => boolean,
): number[] | undefined {
  const paths = new Map<number, number[]>([[from, []]]);
  for (const [room, path] of paths)
    for (const next of neighbours[room]) {
      if (next === to && room !== from) return path;
      if (next !== to && !paths.has(next) && isAllowed(next)) paths.set(next, [...path, next]);
    }
  return undefined;
}

const startingAt = (face: Face, room: number): number[] => [
  ...face.slice(face.indexOf(room)),
  ...face.slice(0, face.indexOf(room)),
];

function fragmentsOf(neighbours: Neighbours, faces: readonly Face[]): Fragment[] {
  const block = new Set(faces.flat());
  const isDrawn = (from: number, to: number): boolean =>
    faces.some((face) => face.some((room, at) => room === from && face[(at + 1) % face.length] === to));
  const fragments: Fragment[] = [];
  for (const end of block)
    for (const first of neighbours[end]) {
      if (block.has(first)) {
        if (end < first && !isDrawn(end, first)) fragments.push({ rooms: new Set(), ends: [end, first] });
      } else if (!fragments.some(({ rooms }) => rooms.has(first))) {
        const rooms = new Set([first]);
        const ends = new Set<number>();
        for (const room of rooms)
          for (const next of neighbours[room]) (block.has(next) ? ends : rooms).add(next);
        fragments.push({ rooms, ends: [...ends] });
      }
    }
  return fragments;
}

/**
 * The faces of the loops that share rooms with one loop, by the method of Demoucron, Malgrange and Pertuiset: a
 * fragment with the fewest faces to choose from gives a path that splits one. Undefined if ways must cross.
 */
function blockOf(neighbours: Neighbours, loop: Face, random: Random): Face[] | undefined {
  const faces = [loop, loop.toReversed()];
  for (;;) {
    const [next] = fragmentsOf(neighbours, faces)
      .filter(({ ends }) => ends.length > 1)
      .map((fragment) => ({
        ...fragment,
        choices: faces.filter((face) => fragment.ends.every((end) => face.includes(end))),
      }))
      .sort((a, b) => a.choices.length - b.choices.length);
    if (!next) return faces;
    if (next.choices.length === 0) return undefined;
    const [from, to] = next.ends;
    const path = pathBetween(neighbours, from, to, (room) => next.rooms.has(room)) ?? [];
    const [split] = faces.splice(faces.indexOf(random.pick(next.choices)), 1);
    const ring = startingAt(split, from);
    const cut = ring.indexOf(to);
    faces.push([...ring.slice(0, cut + 1), ...path.toReversed()], [...ring.slice(cut), from, ...path]);
  }
}

/** The share of the area inside a loop that branches can be trusted to fill. */
const LOOSE_PACKING = 0.75;
/** About how many rooms fit inside a ring of rooms. */
const areaWithin = ({ length }: Face): number => Math.max(0, length / 4 - 1) ** 2 * LOOSE_PACKING;

/** The face in which each room's branches lie, given their walks, and how many rooms too many that puts into faces. */
function homesOf(
  faces: readonly Face[],
  outer: Face,
  branches: ReadonlyMap<number, readonly number[]>,
): { outer: Face; homes: Map<number, Face>; excess: number } {
  const spare = new Map(faces.map((face) => [face, face === outer ? Infinity : areaWithin(face)]));
  const homes = new Map<number, Face>();
  let within = 0;
  for (const [room, walk] of [...branches].sort((a, b) => b[1].length - a[1].length)) {
    const [home, area] = [...spare]
      .filter(([face]) => face.includes(room))
      .reduce((a, b) => (b[1] > a[1] ? b : a));
    homes.set(room, home);
    spare.set(home, area - walk.length / 2);
    if (home !== outer) within += 1 + walk.length / 2;
  }
  const lacks = [...spare.values(), areaWithin(outer) - within].map((area) => Math.max(0, -area));
  return { outer, homes, excess: lacks.reduce((sum, lack) => sum + lack) };
}

/** The faces of a drawing without crossings, gathered block by block. */
class Embedding {
  /** The outer one first. */
  readonly faces: Face[] = [];
  /** How many more rooms lie inside loops than fit there. It is infinite if ways must cross. */
  excess = 0;
  readonly #neighbours: Neighbours;
  readonly #random: Random;
  readonly #seen = new Set<number>();

  constructor(neighbours: Neighbours, random: Random) {
    this.#neighbours = neighbours;
    this.#random = random;
    this.faces.unshift(this.#walkRound(random.below(neighbours.length)));
  }

  /** The walk from a room round all that hangs on it and is not drawn yet, ending on the room again. */
  #walkRound(room: number): number[] {
    this.#seen.add(room);
    return this.#random
      .shuffle([...this.#neighbours[room]])
      .flatMap((next) => (this.#seen.has(next) ? [] : [...this.#roundBlock(room, next), room]));
  }

  /** The outer face of the block that a link lies in, without the room that it hangs on. */
  #roundBlock(root: number, next: number): number[] {
    const back = pathBetween(this.#neighbours, next, root, (room) => !this.#seen.has(room));
    if (!back) return [next, ...this.#walkRound(next)];
    const faces = blockOf(this.#neighbours, [root, next, ...back], this.#random);
    if (!faces) {
      this.excess = Infinity;
      return [];
    }
    const rooms = new Set(faces.flat().filter((room) => room !== root));
    for (const room of rooms) this.#seen.add(room);
    const branches = new Map([...rooms].map((room) => [room, this.#walkRound(room)]));
    const [{ outer, homes, excess }] = faces
      .filter((face) => face.includes(root))
      .map((face) => homesOf(faces, face, branches))
      .sort((a, b) => a.excess - b.excess || b.outer.length - a.outer.length);
    const walkOf = (face: Face): number[] =>
      face.flatMap((room) => [room, ...(homes.get(room) === face ? (branches.get(room) ?? []) : [])]);
    this.excess += excess;
    this.faces.push(...faces.filter((face) => face !== outer).map(walkOf));
    return startingAt(walkOf(outer), root).slice(1);
  }
}

const EMBEDDINGS_TRIED = 16;

/** The faces of a drawing that shuts few rooms into loops, the outer one first. Undefined if ways must cross. */
export function facesOf(neighbours: Neighbours, random: Random): Face[] | undefined {
  let best = new Embedding(neighbours, random);
  if (best.excess === Infinity) return undefined;
  for (let tried = 1; tried < EMBEDDINGS_TRIED && best.excess > 0; tried++) {
    const other = new Embedding(neighbours, random);
    if (other.excess < best.excess) best = other;
  }
  return best.faces;
}

/** The rooms that lie on a loop: those with a link that has different faces on its two sides. */
export function roomsOnLoops(faces: readonly Face[]): Set<number> {
  return new Set(
    faces.flatMap((face) => {
      const after = (at: number): number => face[(at + 1) % face.length];
      const steps = new Set(face.map((room, at) => `${room} ${after(at)}`));
      return face.filter((room, at) => !steps.has(`${after(at)} ${room}`));
    }),
  );
}

/** A room's neighbours in the order in which they lie round it, from `first` on. */
export function neighboursRound(faces: readonly Face[], room: number, first: number): number[] {
  const next = new Map(
    faces.flatMap((face) =>
      face.flatMap((one, at) =>
        one === room ? [[face.at(at - 1), face[(at + 1) % face.length]] as const] : [],
      ),
    ),
  );
  const round = new Set([first]);
  for (const other of round) round.add(next.get(other) ?? first);
  return [...round];
}
