import { z } from 'zod';
import { UnmetError } from '../../../base/errors.ts';
import { inOrder, seedSchema, type Job, type Task } from '../../../base/job.ts';
import { dungeonSchema, type Dungeon } from '../dungeon.ts';
import { rolledAgain } from '../revise.ts';
import { recompose } from './recompose.ts';

export const ROOM_ALTERNATIVES = 9;
/** Each further page of alternatives starts this many rolls on, up to this many pages. */
const PAGES = 1_000;

export interface RoomAlternative {
  /** How often the room must be rolled to give it. */
  readonly rolls: number;
  readonly name: string;
  /** Of the whole dungeon, since the ways to the room move with it. */
  readonly rows: string[];
}

const roomTask: Task<{ dungeon: Dungeon; index: number; rolls: number }, RoomAlternative> = {
  name: 'dungeon.room',
  run({ dungeon, index, rolls }, { checkpoint }) {
    const { rows, segments } = recompose(rolledAgain(dungeon, index, rolls), checkpoint).dungeon;
    return { rolls, rows, name: segments[index].room?.name ?? '' };
  },
};

const inputSchema = z.object({ dungeon: dungeonSchema, index: z.int().min(0), seed: seedSchema });

/** Other rooms for one place of a composed dungeon. */
export const roomAlternativesJob: Job<typeof inputSchema, RoomAlternative> = {
  input: inputSchema,
  tasks: [roomTask],
  async run({ dungeon, index, seed }, context) {
    if (!dungeon.segments.at(index)?.style)
      throw new UnmetError('A wall segment has no alternatives. Give it a type in the overview first.');
    const first = 1 + ((seed + PAGES - 1) % PAGES) * ROOM_ALTERNATIVES;
    const pending = Array.from({ length: ROOM_ALTERNATIVES }, (_, k) =>
      context.run(roomTask, { dungeon, index, rolls: first + k }),
    );
    const shown = new Set([dungeon.rows.join('')]);
    await inOrder(pending, (room, position) => {
      if (!shown.has(room.rows.join(''))) context.emit(room);
      shown.add(room.rows.join(''));
      context.progress(position + 1, ROOM_ALTERNATIVES);
    });
  },
};
