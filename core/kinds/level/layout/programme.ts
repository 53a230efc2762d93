import { counted } from '../../../base/words.ts';
import type { VolumeShape } from '../../kit/shape.ts';
import type { MarkerType } from '../../kit/volume.ts';
import { taskNames, type Mission } from '../../mission/mission.ts';
import type { Rules } from '../../mission/play.ts';
import type { Catalogue, Option } from '../catalogue.ts';
import { RefusalError } from '../refusal.ts';
import { waysOf } from '../ways.ts';

/** A room that is to be built. Each task has one, or several if it has many ways. */
export interface Slot {
  readonly task: number;
  /** 0 for a task's main room. */
  readonly part: number;
  readonly options: readonly Option[];
  /** Indices of its links. */
  readonly links: number[];
  /** The link by which the player first comes in, or -1. */
  wayIn: number;
  /** Whether coming in takes an item. */
  readonly locked: boolean;
}

/** The rooms to build and the pairs of them, by index, to join. */
export interface Programme {
  readonly slots: readonly Slot[];
  readonly links: readonly (readonly [number, number])[];
  readonly start: number;
}

export interface ProgrammeInput {
  readonly mission: Mission;
  readonly rules: Rules;
  readonly catalogue: Catalogue;
  /** The shape that a room must have, if the designer has settled it. */
  readonly settled: (task: number, part: number) => VolumeShape | undefined;
}

function mostDoors(options: readonly Option[]): number {
  return Math.max(0, ...options.map(({ shape }) => shape.doorways.length));
}

export function volumesPhrase(options: readonly Option[]): string {
  const most = mostDoors(options);
  const { name } = (options.find(({ shape }) => shape.doorways.length === most) ?? options[0]).shape.volume;
  return `its ${options.length === 1 ? 'only' : 'largest'} volume, "${name}", has ${counted(most, 'door')}`;
}

/** `comfortable` is the most ways that one room takes while another can be joined on. */
export function programmeFor(
  { mission, rules, catalogue, settled }: ProgrammeInput,
  comfortable: number,
): Programme {
  const { ways, enteredFrom } = waysOf(rules);
  const names = taskNames(mission);
  const links = ways.map((): [number, number] => [0, 0]);
  const waysAt = mission.nodes.map((): number[] => []);
  ways.forEach((way, link) => way.forEach((task) => waysAt[task].push(link)));
  const slots: Slot[] = [];
  const bySymbol = new Map<string, Option[]>();

  for (const [task, node] of mission.nodes.entries()) {
    const own = (): Option[] => {
      const options = bySymbol.get(node.symbol) ?? catalogue.roomsFor(node, names[task]);
      bySymbol.set(node.symbol, options);
      return options;
    };
    const halls = (): Option[] => (mostDoors(catalogue.plainRooms) > 2 ? catalogue.plainRooms : own());
    const isWayIn = (link: number): boolean => ways[link].includes(enteredFrom[task]);
    const left = waysAt[task].toSorted((a, b) => Number(isWayIn(b)) - Number(isWayIn(a)));
    for (let part = 0, joint = -1; part === 0 || joint >= 0; part++) {
      const shape = settled(task, part);
      const offered = shape ? [{ shape, weight: 1 }] : part === 0 ? own() : halls();
      const most = mostDoors(offered);
      const wanted = left.length + Number(joint >= 0);
      const isCrowded =
        wanted > Math.min(most, comfortable) || (wanted > 2 && settled(task, part + 1) !== undefined);
      const splits = isCrowded && most > 1 && mostDoors(halls()) > 2;
      if (wanted > most && !splits) {
        const remedy = shape
          ? 'Choose another volume for the room, or unpin it if it is pinned'
          : most < 2
            ? 'Give it a second door, and further rooms are joined on'
            : 'Add exits to it, or list a plain room with 3 or more';
        throw new RefusalError(
          `${names[task]} has ${counted(waysAt[task].length, 'way')}; ${volumesPhrase(offered)}. ${remedy}.`,
          [node.id],
          offered[0].shape.volume.name,
        );
      }
      // A room that splits shares the ways evenly with the next, and keeps one door for it.
      const doors = splits ? Math.min(most, comfortable, Math.ceil(wanted / 2) + 1) : wanted;
      const mine = left.splice(0, doors - Number(joint >= 0) - Number(splits));
      const index = slots.length;
      for (const link of mine) links[link][ways[link].indexOf(task)] = index;
      const slot: Slot = {
        task,
        part,
        options: offered.filter((option) => option.shape.doorways.length >= doors),
        links: joint >= 0 ? [joint, ...mine] : mine,
        wayIn: joint >= 0 ? joint : (mine.find(isWayIn) ?? -1),
        locked: part === 0 && rules.tasks[task].requires.length > 0,
      };
      joint = splits ? links.push([index, index + 1]) - 1 : -1;
      if (splits) slot.links.push(joint);
      slots.push(slot);
    }
  }
  return { slots, links, start: slots.findIndex(({ task }) => task === rules.start) };
}

export function otherEnd({ links }: Programme, link: number, slot: number): number {
  return links[link][links[link][0] === slot ? 1 : 0];
}

/** The markers of a shape that may serve a link, as bits. */
export function markersFor(slot: Slot, { doorways }: VolumeShape, link: number): number {
  const all = 2 ** doorways.length - 1;
  const bitsOf = (...types: MarkerType[]): number =>
    doorways.reduce((bits, { type }, marker) => (types.includes(type) ? bits | (1 << marker) : bits), 0);
  const entrance = bitsOf('entrance');
  // The start keeps its entrance as the building's front door, unless it cannot spare it.
  if (slot.wayIn < 0) return doorways.length > slot.links.length ? all & ~entrance : all;
  const barred = bitsOf('lock', 'breakable');
  if (link === slot.wayIn) return entrance || barred || all;
  return all & ~entrance;
}
