import type { Random } from '../../../base/random.ts';
import { counted } from '../../../base/words.ts';
import { taskNames, type Mission } from '../../mission/mission.ts';
import type { Rules } from '../../mission/play.ts';
import { facesOf, neighboursRound } from '../layout/guide/faces.ts';
import type { RoomGraph, RoomSlot } from '../layout/room-graph.ts';
import { countBits, type RoomTemplate, type TemplateOption } from '../layout/template.ts';
import { RefusalError } from '../refusal.ts';
import { pairKey, waysOf } from '../ways.ts';
import type { KitRooms } from './kit-rooms.ts';

/** The template that a room has from an earlier level. */
export interface KeptTemplate {
  readonly template: RoomTemplate;
  /** The doors in which the designer's objects stand, as bits. */
  readonly blocked: number;
  /** Whether the designer chose it. If not, it gives way when it has too few doors. */
  readonly isChosen: boolean;
}

export interface GraphInput {
  readonly mission: Mission;
  readonly rules: Rules;
  readonly kitRooms: KitRooms;
  readonly kept?: (task: number, part: number) => KeptTemplate | undefined;
  /** The ways, by `pairKey`, that are built as stairs or teleporters, and so take no door. */
  readonly jumps?: ReadonlySet<string>;
  /** On one storey: a task's rooms then share its ways in an order that lets none cross. */
  readonly random?: Random;
}

function mostDoors(options: readonly TemplateOption[]): number {
  return Math.max(0, ...options.map(({ template }) => template.capacity));
}

export function doorsPhrase(options: readonly TemplateOption[], noun: string): string {
  const most = mostDoors(options);
  const { name } = (options.find(({ template }) => template.capacity === most) ?? options[0]).template;
  return `its ${options.length === 1 ? 'only' : 'largest'} ${noun}, "${name}", has ${counted(most, 'door')}`;
}

function remedyFor({ material: { noun, joinsRooms } }: KitRooms, isKept: boolean, most: number): string {
  if (isKept) return `Choose another ${noun} for the task, or unpin it and let the kit choose`;
  if (!joinsRooms)
    return 'Give it a room with more doors, take a way out of the mission, or let busy tasks have several rooms';
  if (most < 2) return 'Give it a second door, and further rooms are joined on';
  return 'Add exits to it, or list a plain room with 3 or more';
}

/** The rooms that a mission takes. `comfortable` is the most ways that one takes while another can be joined on. */
export function graphFor(
  { mission, rules, kitRooms, kept, jumps, random }: GraphInput,
  comfortable: number,
): RoomGraph {
  const { noun, joinsRooms } = kitRooms.material;
  const { ways: allWays, enteredFrom } = waysOf(rules);
  const ways = allWays.filter((way) => !jumps?.has(pairKey(...way)));
  const names = taskNames(mission);
  const links = ways.map((): [number, number] => [0, 0]);
  const waysAt = mission.nodes.map((): number[] => []);
  ways.forEach((way, link) => way.forEach((task) => waysAt[task].push(link)));
  const beyond = (task: number, link: number): number => ways[link][ways[link][0] === task ? 1 : 0];
  const neighbours = waysAt.map((own, task) => own.map((link) => beyond(task, link)));
  const faces = random && joinsRooms ? facesOf(neighbours, random) : undefined;
  const slots: RoomSlot[] = [];
  const bySymbol = new Map<string, TemplateOption[]>();

  for (const [task, node] of mission.nodes.entries()) {
    const own = (): TemplateOption[] => {
      const options = bySymbol.get(node.symbol) ?? kitRooms.roomsFor(mission, task, names[task]);
      bySymbol.set(node.symbol, options);
      return options;
    };
    const halls = (): TemplateOption[] => (mostDoors(kitRooms.plainRooms) > 2 ? kitRooms.plainRooms : own());
    const canSplit = (doors: number): boolean => joinsRooms && doors > 1 && mostDoors(halls()) > 2;
    const isWayIn = (link: number): boolean => ways[link].includes(enteredFrom[task]);
    const left = waysAt[task].toSorted((a, b) => Number(isWayIn(b)) - Number(isWayIn(a)));
    if (faces && left.length > 3) {
      const round = neighboursRound(faces, task, beyond(task, left[0]));
      left.sort((a, b) => round.indexOf(beyond(task, a)) - round.indexOf(beyond(task, b)));
    }
    for (let part = 0, joint = -1; part === 0 || joint >= 0; part++) {
      const wanted = left.length + Number(joint >= 0);
      const suffices = (doors: number): boolean => doors >= wanted || canSplit(doors);
      const earlier = kept?.(task, part);
      const keeps =
        earlier && (earlier.isChosen || suffices(earlier.template.capacity)) ? earlier : undefined;
      const blocked =
        keeps && suffices(keeps.template.capacity - countBits(keeps.blocked)) ? keeps.blocked : 0;
      const offered = keeps ? [{ template: keeps.template, weight: 1 }] : part === 0 ? own() : halls();
      const most = mostDoors(offered) - countBits(blocked);
      const isCrowded =
        wanted > Math.min(most, comfortable) || (wanted > 2 && kept?.(task, part + 1) !== undefined);
      const splits = isCrowded && canSplit(most);
      if (wanted > most && !splits)
        throw new RefusalError(
          `${names[task]} has ${counted(waysAt[task].length, 'way')}; ${doorsPhrase(offered, noun)}. ${remedyFor(kitRooms, keeps !== undefined, most)}.`,
          [node.id],
          offered[0].template.name,
        );
      // A room that splits shares the ways evenly with the next, and keeps one door for it.
      const doors = splits ? Math.min(most, comfortable, Math.ceil(wanted / 2) + 1) : wanted;
      const mine = left.splice(0, doors - Number(joint >= 0) - Number(splits));
      const index = slots.length;
      for (const link of mine) links[link][ways[link].indexOf(task)] = index;
      const wayIn = joint >= 0 ? joint : (mine.find(isWayIn) ?? -1);
      const onward = splits ? links.push([index, index + 1]) - 1 : -1;
      slots.push({
        task,
        part,
        options: offered.filter(({ template }) => template.capacity >= doors),
        blocked,
        links: [joint, ...mine, onward].filter((link) => link >= 0),
        wayIn,
        locked: part === 0 && rules.tasks[task].requires.length > 0,
      });
      joint = onward;
    }
  }
  return { slots, links, start: slots.findIndex(({ task }) => task === rules.start) };
}
