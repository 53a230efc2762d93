import { GOAL, START, type Genome } from './genome.ts';

/** A task is safe for its nearest reward above this, as a tile is in a sketch. */
const SAFE_ABOVE = 0.35;

/** Doors from the shortest way, past which a side path is too long. */
const LONGEST_DETOUR = 3;

/** Distances and areas in one genome at a time. Its arrays are used again for the next, so it allocates nothing. */
export class GraphMetrics {
  size = 0;
  readonly degree: Int32Array;
  /** Doors from the start and from the goal, or -1. */
  readonly fromStart: Int32Array;
  readonly fromGoal: Int32Array;
  /** After `findAreas`: the reward that each task is safe for, or -1; and for each reward, how many are safe for it. */
  readonly owner: Int32Array;
  readonly area: Int32Array;
  /** Where `floodAround` leaves its distances. */
  readonly around: Int32Array;
  readonly #first: Int32Array;
  readonly #near: Int32Array;
  readonly #rival: Int32Array;
  readonly #queue: Int32Array;
  readonly #labels: Int32Array;
  #next = new Int32Array(0);
  #target = new Int32Array(0);

  constructor(mostTasks: number) {
    const perTask = (times = 1): Int32Array => new Int32Array(times * mostTasks);
    this.degree = perTask();
    this.fromStart = perTask();
    this.fromGoal = perTask();
    this.owner = perTask();
    this.area = perTask();
    this.around = perTask();
    this.#first = perTask();
    this.#near = perTask();
    this.#rival = perTask();
    this.#queue = perTask(2);
    this.#labels = perTask(2);
  }

  /** Doors on the shortest way from the start to the goal, or -1. */
  get length(): number {
    return this.fromStart[GOAL];
  }

  load({ genes, doors }: Genome): void {
    this.size = genes.length;
    if (this.#next.length < 2 * doors.length) {
      this.#next = new Int32Array(4 * doors.length);
      this.#target = new Int32Array(4 * doors.length);
    }
    const first = this.#first;
    const next = this.#next;
    const target = this.#target;
    const degree = this.degree;
    for (let task = 0; task < this.size; task++) {
      first[task] = -1;
      degree[task] = 0;
    }
    for (let half = 0; half < 2 * doors.length; half++) {
      const { from, to } = doors[half >> 1];
      const task = half & 1 ? to : from;
      target[half] = half & 1 ? from : to;
      next[half] = first[task];
      first[task] = half;
      degree[task]++;
    }
    this.#flood(START, this.fromStart, -1);
  }

  findWayBack(): void {
    this.#flood(GOAL, this.fromGoal, -1);
  }

  /** After `findWayBack`. */
  isOnShortestWay(task: number): boolean {
    return this.length > 0 && this.fromStart[task] + this.fromGoal[task] === this.length;
  }

  /** After `findWayBack`. */
  isRemote(task: number): boolean {
    return this.fromStart[task] + this.fromGoal[task] > this.length + 2 * LONGEST_DETOUR;
  }

  /** How many sets of three tasks are each joined to both others. */
  countTriangles(): number {
    const first = this.#first;
    const next = this.#next;
    const target = this.#target;
    let count = 0;
    for (let a = 0; a < this.size; a++)
      for (let ab = first[a]; ab >= 0; ab = next[ab])
        for (let bc = target[ab] > a ? first[target[ab]] : -1; bc >= 0; bc = next[bc])
          for (let ca = target[bc] > target[ab] ? first[target[bc]] : -1; ca >= 0; ca = next[ca])
            if (target[ca] === a) count++;
    return count;
  }

  /** Floods from the start up to `barrier`, but not through it. Returns how many tasks it reached. */
  floodAround(barrier: number): number {
    return this.#flood(START, this.around, barrier);
  }

  /** Safety depends only on the two nearest rewards, which one flood with two labels per task finds. */
  findAreas(rewards: readonly number[]): void {
    const first = this.#first;
    const next = this.#next;
    const target = this.#target;
    const queue = this.#queue;
    const labels = this.#labels;
    const owner = this.owner;
    const area = this.area;
    const near = this.#near;
    const rival = this.#rival;
    let end = 0;
    for (let task = 0; task < this.size; task++) {
      owner[task] = rival[task] = -1;
      area[task] = 0;
    }
    if (rewards.length < 2) return;
    for (const reward of rewards) {
      owner[reward] = labels[end] = queue[end++] = reward;
      near[reward] = 0;
    }
    for (let at = 0; at < end; at++) {
      const task = queue[at];
      const label = labels[at];
      const hops = 1 + (owner[task] === label ? near[task] : rival[task]);
      for (let half = first[task]; half >= 0; half = next[half]) {
        const other = target[half];
        if (owner[other] === label || rival[other] >= 0) continue;
        if (owner[other] >= 0) rival[other] = hops;
        else {
          owner[other] = label;
          near[other] = hops;
        }
        labels[end] = label;
        queue[end++] = other;
      }
    }
    for (let task = 0; task < this.size; task++)
      if (rival[task] >= 0 && (rival[task] - near[task]) / (rival[task] + near[task]) <= SAFE_ABOVE)
        owner[task] = -1;
      else if (owner[task] >= 0) area[owner[task]]++;
  }

  #flood(source: number, hops: Int32Array, barrier: number): number {
    const first = this.#first;
    const next = this.#next;
    const target = this.#target;
    const queue = this.#queue;
    let end = 1;
    for (let task = 0; task < this.size; task++) hops[task] = -1;
    hops[(queue[0] = source)] = 0;
    for (let at = 0; at < end; at++) {
      const task = queue[at];
      if (task === barrier) continue;
      for (let half = first[task]; half >= 0; half = next[half])
        if (hops[target[half]] < 0) hops[(queue[end++] = target[half])] = hops[task] + 1;
    }
    return end;
  }
}
