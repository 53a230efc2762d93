import type { Random } from '../../../base/random.ts';
import { mustStay, type Genome, type GenomeDoor, type TaskType } from './genome.ts';

/** What mutations may draw on. */
export interface MutationOptions {
  /** A group is drawn first, then one of its types. */
  readonly groups: readonly (readonly TaskType[])[];
  /** Whether brand-new doors are two-way. */
  readonly twoWay: boolean;
  /** Whether two doors may join the same tasks. */
  readonly repeats: boolean;
  readonly mostTasks: number;
}

/** Changes a genome in place and returns true, or finds that it does not apply and changes nothing. */
export type Mutation = (genome: Genome, options: MutationOptions, random: Random) => boolean;

const TYPE_DRAWS = 8;

const door = (from: number, to: number, twoWay: boolean): GenomeDoor => ({
  from,
  to,
  twoWay,
  origin: -1,
  kept: false,
});
const touches = ({ from, to }: GenomeDoor, task: number): boolean => from === task || to === task;
const otherEnd = ({ from, to }: GenomeDoor, task: number): number => (from === task ? to : from);

function mayJoin({ doors }: Genome, { repeats }: MutationOptions, a: number, b: number): boolean {
  return a !== b && (repeats || !doors.some((one) => touches(one, a) && touches(one, b)));
}

function drawType(
  { genes }: Genome,
  { groups }: MutationOptions,
  random: Random,
  old?: TaskType,
): TaskType | null {
  for (let draw = 0; draw < TYPE_DRAWS; draw++) {
    const type = random.pick(random.pick(groups));
    if (type !== old && !(type.unique && genes.some((gene) => gene.type.unique === type.unique))) return type;
  }
  return null;
}

/** Adds a task with no doors yet, and returns its position, or -1. */
function newTask(genome: Genome, options: MutationOptions, random: Random): number {
  const type = genome.genes.length < options.mostTasks && drawType(genome, options, random);
  return type ? genome.genes.push({ type, origin: -1, kept: false }) - 1 : -1;
}

function addBeside(genome: Genome, options: MutationOptions, random: Random, replace: boolean): boolean {
  const at = random.below(genome.doors.length);
  const old = genome.doors.at(at);
  const task = !old || (replace && old.kept) ? -1 : newTask(genome, options, random);
  if (!old || task < 0) return false;
  if (replace) genome.doors.splice(at, 1);
  genome.doors.push(door(old.from, task, old.twoWay), door(task, old.to, old.twoWay));
  return true;
}

const insertNode: Mutation = (genome, options, random) => addBeside(genome, options, random, true);
const addNode: Mutation = (genome, options, random) => addBeside(genome, options, random, false);

const changeNode: Mutation = (genome, options, random) => {
  const task = random.below(genome.genes.length);
  const gene = genome.genes[task];
  const type = !mustStay(gene) && drawType(genome, options, random, gene.type);
  if (type) genome.genes[task] = { type, origin: gene.origin, kept: false };
  return Boolean(type);
};

const deleteNode: Mutation = (genome, options, random) => {
  const { genes } = genome;
  const task = random.below(genes.length);
  const own = !mustStay(genes[task]) && genome.doors.filter((one) => touches(one, task));
  if (!own || own.length > 2) return false;
  const doors = genome.doors.filter((one) => !own.includes(one));
  if (own.length === 2) {
    const [before, after] = own[0].to === task ? own : [own[1], own[0]];
    const from = otherEnd(before, task);
    const to = otherEnd(after, task);
    if (mayJoin(genome, options, from, to)) doors.push(door(from, to, before.twoWay && after.twoWay));
  }
  if (own.some((one) => !doors.some((other) => touches(other, otherEnd(one, task))))) return false;
  // The last task takes the empty place.
  const last = genes.length - 1;
  genes[task] = genes[last];
  genes.pop();
  genome.doors = doors.map((one) =>
    touches(one, last)
      ? { ...one, from: one.from === last ? task : one.from, to: one.to === last ? task : one.to }
      : one,
  );
  return true;
};

const addEdge: Mutation = (genome, options, random) => {
  const { length } = genome.genes;
  const from = random.below(length);
  const to = random.below(length);
  if ((length === 2 && genome.doors.length > 0) || !mayJoin(genome, options, from, to)) return false;
  genome.doors.push(door(from, to, options.twoWay));
  return true;
};

const deleteEdge: Mutation = ({ doors }, _, random) => {
  const at = random.below(doors.length);
  const old = doors.at(at);
  const hasAnother = (task: number): boolean =>
    doors.some((one, other) => other !== at && touches(one, task));
  if (!old || old.kept || !hasAnother(old.from) || !hasAnother(old.to)) return false;
  doors.splice(at, 1);
  return true;
};

/** A new dead end: `addNode` and `deleteEdge` in one. */
const hangNode: Mutation = (genome, options, random) => {
  const from = random.below(genome.genes.length);
  const task = newTask(genome, options, random);
  if (task >= 0) genome.doors.push(door(from, task, options.twoWay));
  return task >= 0;
};

/** Moves one end of a door: `addEdge` and `deleteEdge` in one. */
const moveEdge: Mutation = (genome, options, random) => {
  const { genes, doors } = genome;
  const at = random.below(doors.length);
  const old = doors.at(at);
  if (!old || old.kept) return false;
  const [stays, leaves] = old.twoWay && random.chance(0.5) ? [old.from, old.to] : [old.to, old.from];
  const task = random.below(genes.length);
  if (!mayJoin(genome, options, task, stays) || !doors.some((one) => one !== old && touches(one, leaves)))
    return false;
  doors[at] = door(task, stays, old.twoWay);
  return true;
};

/** Two `changeNode`s in one, which can move the boss. */
const swapNodes: Mutation = ({ genes }, _, random) => {
  const a = random.below(genes.length);
  const b = random.below(genes.length);
  const first = genes[a];
  const second = genes[b];
  if (mustStay(first) || mustStay(second) || first.type === second.type) return false;
  genes[a] = { type: second.type, origin: first.origin, kept: false };
  genes[b] = { type: first.type, origin: second.origin, kept: false };
  return true;
};

export const MUTATIONS = {
  insertNode,
  addNode,
  changeNode,
  deleteNode,
  addEdge,
  deleteEdge,
  hangNode,
  moveEdge,
  swapNodes,
};

/** The chance of each for one offspring. The paper gives no figures, only that adding is likelier than deleting. */
const PAPER_CHANCES: readonly [Mutation, number][] = [
  [insertNode, 0.2],
  [addNode, 0.2],
  [changeNode, 0.2],
  [deleteNode, 0.1],
  [addEdge, 0.1],
  [deleteEdge, 0.05],
];

export function mutateAsPaper(genome: Genome, options: MutationOptions, random: Random): void {
  for (const [mutation, chance] of PAPER_CHANCES)
    if (random.chance(chance)) mutation(genome, options, random);
}

/** Each is listed as often as it should be drawn. */
const MIX = [
  ...[insertNode, hangNode, deleteNode, swapNodes].flatMap((one) => [one, one]),
  ...[changeNode, moveEdge].flatMap((one) => [one, one, one, one]),
  addNode,
  addEdge,
  deleteEdge,
];
const MUTATION_DRAWS = 20;
const STOPPING_CHANCE = 0.8;

/** One mutation that applies, and now and then more. */
export function mutate(genome: Genome, options: MutationOptions, random: Random): void {
  for (let draw = 0; draw < MUTATION_DRAWS; draw++)
    if (random.pick(MIX)(genome, options, random) && random.chance(STOPPING_CHANCE)) return;
}
