import { deriveSeed, Random } from '../../../base/random.ts';
import { freeName } from '../../../base/words.ts';
import { boxOf } from '../../kit/shape.ts';
import { minus, plus, stepped, type Cell } from '../../kit/space.ts';
import type { Volume } from '../../kit/volume.ts';
import type { Mission } from '../../mission/mission.ts';
import type { Catalogue } from '../catalogue.ts';
import { placer, type Door, type Level, type Piece, type Plug, type Room } from '../level.ts';
import type { Draft } from './draft.ts';
import { joinedAt, portOf, type Block } from './ground.ts';
import { drawn } from './placer.ts';

/** The level with the corner of the box round it at the origin. */
export function atOrigin(level: Level): Level {
  const { at } = boxOf([...level.rooms, ...level.plugs].map(placer(level.volumes)));
  const moved = <Some extends Piece>(piece: Some): Some => ({ ...piece, at: minus(piece.at, at) });
  const doors = level.doors.map(({ rooms, cells }): Door => ({
    rooms,
    cells: [minus(cells[0], at), minus(cells[1], at)],
  }));
  return { ...level, rooms: level.rooms.map(moved), plugs: level.plugs.map(moved), doors };
}

/** A finished draft as an empty level, with its unused markers plugged. Its first rooms are the slots, in order. */
export function writeUp(draft: Draft, mission: Mission, catalogue: Catalogue, seed: number): Level {
  const volumes = new Set<Volume>();
  const built: { room: Room; block: Block; used: Set<number> }[] = [];
  const ids = new Set(mission.nodes.map(({ id }) => id));
  const freshId = (wanted: string): string => {
    const id = freeName(wanted, (name) => ids.has(name));
    ids.add(id);
    return id;
  };
  const pieceOf = ({ mould: { pose }, x, y, z }: Block): Piece => {
    volumes.add(pose.shape.volume);
    return { volume: pose.shape.volume.name, at: [x, y, z], turns: pose.turns };
  };
  const add = (id: string, node: string | null, block: Block): number =>
    built.push({ room: { id, node, ...pieceOf(block) }, block, used: new Set() }) - 1;

  draft.programme.slots.forEach(({ task, part }, slot) => {
    const { id } = mission.nodes[task];
    const block = draft.blocks[slot];
    if (block) add(part === 0 ? id : freshId(`${id}-${part + 1}`), id, block);
  });

  const doors: Door[] = [];
  const open = (from: number, exit: number, to: number, entry: number): void => {
    const { room, block, used } = built[from];
    const { cell, direction } = block.mould.pose.doorways[exit];
    const inside: Cell = plus(cell, room.at);
    doors.push({ rooms: [room.id, built[to].room.id], cells: [inside, stepped(inside, direction)] });
    used.add(exit);
    built[to].used.add(entry);
  };
  for (const { slots, markers, chain } of draft.joints.filter((joint) => joint !== null)) {
    let from = slots[0];
    let exit = markers[0];
    for (const stretch of chain) {
      const piece = add(freshId(`corridor-${built.length - draft.blocks.length + 1}`), null, stretch);
      open(from, exit, piece, stretch.entry);
      [from, exit] = [piece, 1 - stretch.entry];
    }
    open(from, exit, slots[1], markers[1]);
  }

  draft.freeFrontDoor();
  const plugs = built.flatMap(({ room, block, used }) =>
    block.mould.pose.doorways.flatMap(({ type }, marker): Plug[] => {
      if (used.has(marker)) return [];
      const port = portOf(block, marker);
      // Seeded by the room, so that swapping another room leaves these plugs alone.
      const random = new Random(
        deriveSeed(seed, marker, ...[...room.id].map((letter) => letter.charCodeAt(0))),
      );
      const plug = drawn(catalogue.plugs(type), random)
        .map(({ shape }) => joinedAt(port, shape, 0))
        .find((one) => draft.ground.fits(one));
      if (plug) draft.ground.mark(plug, 1);
      return plug ? [{ room: room.id, marker, ...pieceOf(plug) }] : [];
    }),
  );
  const { recipe: _, ...copy } = mission;
  return {
    kind: 'level',
    mission: copy,
    volumes: [...volumes],
    rooms: built.map(({ room }) => room),
    doors,
    plugs,
    objects: [],
  };
}
