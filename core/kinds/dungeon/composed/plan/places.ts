/** What tells one kind of place from another. Most are chances. */
export interface Traits<Value = number> {
  /** That a room is symmetrical, that it is a cave, and that a symmetrical one is a drum or lies on the slant. */
  readonly formal: Value;
  readonly natural: Value;
  readonly round: Value;
  readonly turned: Value;
  /** That a room has long slanting walls. */
  readonly angular: Value;
  /** That a lopsided block is parted into rooms, and the side of such rooms in tiles. */
  readonly parted: Value;
  readonly grain: Value;
  /** That quiet ground holds a passage, and the width of the main ways in tiles. */
  readonly passages: Value;
  readonly wayWidth: Value;
  /** That two rooms open broadly into each other. */
  readonly open: Value;
  /** The most tiles of rock that a room leaves between itself and solid segments. */
  readonly retreat: Value;
  /** That walls are lined with niches or with cells, and that a gallery runs round a room. */
  readonly niches: Value;
  readonly cells: Value;
  readonly galleries: Value;
  /** That a hall has chapels or towers, and that a room other than the climax has piers or inner walls. */
  readonly chapels: Value;
  readonly furnished: Value;
}

/** For each kind of place, the ranges from which a dungeon draws its own traits. */
export const PLACES: Readonly<Record<string, Traits<readonly [number, number]>>> = {
  keep: {
    formal: [0.2, 0.45],
    natural: [0, 0],
    round: [0.1, 0.4],
    turned: [0, 0.1],
    angular: [0, 0.2],
    parted: [0.5, 0.8],
    grain: [9, 13],
    passages: [0.3, 0.6],
    wayWidth: [2.4, 3.4],
    open: [0.25, 0.5],
    retreat: [0, 3],
    niches: [0.05, 0.25],
    cells: [0, 0.1],
    galleries: [0.1, 0.4],
    chapels: [0.2, 0.6],
    furnished: [0.1, 0.4],
  },
  temple: {
    formal: [0.85, 1],
    natural: [0, 0],
    round: [0.1, 0.4],
    turned: [0, 0.15],
    angular: [0.2, 0.7],
    parted: [0, 0.3],
    grain: [10, 13],
    passages: [0.4, 0.7],
    wayWidth: [2.6, 4],
    open: [0.4, 0.7],
    retreat: [1, 4],
    niches: [0.2, 0.5],
    cells: [0, 0.1],
    galleries: [0.3, 0.6],
    chapels: [0.3, 0.7],
    furnished: [0.3, 0.6],
  },
  catacomb: {
    formal: [0.5, 0.8],
    natural: [0, 0],
    round: [0.1, 0.5],
    turned: [0, 0.2],
    angular: [0, 0.4],
    parted: [0.3, 0.6],
    grain: [8, 10],
    passages: [0.7, 1],
    wayWidth: [2.2, 3.2],
    open: [0.1, 0.3],
    retreat: [2, 4],
    niches: [0.5, 0.8],
    cells: [0, 0],
    galleries: [0.2, 0.5],
    chapels: [0.2, 0.5],
    furnished: [0.1, 0.4],
  },
  prison: {
    formal: [0.4, 0.7],
    natural: [0, 0],
    round: [0, 0.3],
    turned: [0, 0.1],
    angular: [0, 0.3],
    parted: [0.3, 0.6],
    grain: [9, 12],
    passages: [0.6, 0.9],
    wayWidth: [2.6, 3.8],
    open: [0.2, 0.4],
    retreat: [0, 3],
    niches: [0, 0.1],
    cells: [0.4, 0.6],
    galleries: [0, 0.3],
    chapels: [0.1, 0.4],
    furnished: [0.1, 0.4],
  },
  cistern: {
    formal: [0.5, 0.8],
    natural: [0, 0],
    round: [0.4, 0.8],
    turned: [0, 0.2],
    angular: [0.1, 0.5],
    parted: [0, 0.2],
    grain: [10, 13],
    passages: [0.7, 1],
    wayWidth: [3, 4.2],
    open: [0.4, 0.7],
    retreat: [1, 4],
    niches: [0, 0.3],
    cells: [0, 0],
    galleries: [0.3, 0.7],
    chapels: [0.2, 0.6],
    furnished: [0.3, 0.6],
  },
  stronghold: {
    formal: [0.3, 0.55],
    natural: [0, 0],
    round: [0, 0.2],
    turned: [0.3, 0.7],
    angular: [0.7, 1],
    parted: [0.1, 0.3],
    grain: [10, 14],
    passages: [0.4, 0.8],
    wayWidth: [2.6, 4],
    open: [0.5, 0.8],
    retreat: [1, 3],
    niches: [0, 0.3],
    cells: [0, 0],
    galleries: [0.2, 0.5],
    chapels: [0.2, 0.5],
    furnished: [0.1, 0.5],
  },
  mine: {
    formal: [0.3, 0.6],
    natural: [0.55, 0.7],
    round: [0, 0.2],
    turned: [0.1, 0.4],
    angular: [0.4, 0.8],
    parted: [0.3, 0.6],
    grain: [9, 12],
    passages: [0.8, 1],
    wayWidth: [2.2, 3.2],
    open: [0.3, 0.6],
    retreat: [1, 3],
    niches: [0.2, 0.5],
    cells: [0, 0],
    galleries: [0, 0.3],
    chapels: [0, 0.3],
    furnished: [0.2, 0.5],
  },
  caves: {
    formal: [0.8, 1],
    natural: [0.85, 1],
    round: [0.2, 0.6],
    turned: [0, 0.4],
    angular: [0.2, 0.6],
    parted: [0.3, 0.6],
    grain: [10, 15],
    passages: [0.5, 0.9],
    wayWidth: [2.6, 4],
    open: [0.5, 0.9],
    retreat: [0, 2],
    niches: [0.1, 0.4],
    cells: [0, 0],
    galleries: [0.2, 0.5],
    chapels: [0.2, 0.6],
    furnished: [0.2, 0.6],
  },
};
