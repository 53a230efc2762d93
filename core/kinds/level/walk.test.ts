import { describe, expect, it } from 'vitest';
import { missionOf } from '../../../tests/support/missions.ts';
import { starterDocuments } from '../../catalogue/starter.ts';
import { fingerprintOf, parseDocument } from '../../documents/documents.ts';
import { directionBetween } from '../kit/space.ts';
import { starterKit } from '../kit/starter-kit.ts';
import type { Mission } from '../mission/mission.ts';
import { buildLevel } from './build.ts';
import type { Level } from './level.ts';
import { prove } from './prove.ts';
import { cellsOf, siteOf } from './site.ts';
import { levelTileMaps } from './tile-maps.ts';
import { Walk, type Step } from './walk.ts';

const build = (mission: Mission) => buildLevel({ mission, kit: starterKit(), seed: 1 }).level;
const locked = build(
  missionOf('start>vault start>gate gate>goal', { vault: { gives: ['key'] }, gate: { spends: ['key'] } }),
);

/** Walks into a task's room or up to its object, through rooms that are done, and gives the last step. */
function head(walk: Walk, id: string, toObject = false): Step {
  const { walkways, tasks, rules } = walk.site;
  const task = rules.index.get(id)!;
  const taskAt = (cell: number) => tasks[walk.site.roomAt(walkways.cells[cell])];
  const isEnd = (cell: number) => (toObject ? cell === walk.spotOf(task) : taskAt(cell) === task);
  const route = walkways.route(
    walk.at,
    isEnd,
    (_, to) => taskAt(to) < 0 || taskAt(to) === task || walk.play.done[taskAt(to)] === 1,
  )!;
  return route
    .slice(1)
    .map((to) => walk.step(directionBetween(walk.cell, walkways.cells[to])))
    .at(-1)!;
}

describe('walking a level', () => {
  it('holds a lock shut until the key is picked up, and spends the key', () => {
    const walk = new Walk(locked);
    expect(head(walk, 'gate')).toEqual({ moved: false, refusal: 'This way needs the key.' });
    head(walk, 'vault');
    expect(head(walk, 'gate').moved).toBe(false);
    expect(locked.objects[head(walk, 'vault', true).reached!].type).toBe('key');
    expect(walk.held).toEqual(['key']);
    expect(walk.site.doors[head(walk, 'gate').opened!].gate).toBe('lock');
    head(walk, 'goal');
    expect([walk.held, walk.won]).toEqual([[], false]);
    head(walk, 'goal', true);
    expect(walk.won).toBe(true);
  });

  it('keeps a one-way door shut from behind, and a closed way shut for good', () => {
    const walk = new Walk(build(missionOf('start>a start>b a>c c>b b>goal start>d b|d')));
    head(walk, 'b');
    expect(head(walk, 'c').refusal).toBe('This way opens from the other side.');
    expect(head(walk, 'd').refusal).toMatch(/^This way was closed by/);
  });

  it('starts anywhere with what it takes to get there', () => {
    const walk = new Walk(
      locked,
      cellsOf(siteOf(locked).rooms[locked.rooms.findIndex(({ id }) => id === 'gate')])[0],
    );
    expect([[...walk.play.done], walk.held]).toEqual([
      locked.mission.nodes.map(({ id }) => Number(id !== 'goal')),
      [],
    ]);
  });
});

describe('the proof', () => {
  const faults = (change: Partial<Level>) =>
    prove({ ...locked, ...change })
      .faults.map(({ message }) => message)
      .join(' ');

  it('finds a missing door, a short cut, an overlap and a misplaced object', () => {
    expect(faults({})).toBe('');
    expect(faults({ doors: locked.doors.slice(1) })).toMatch(/No way can be walked.*cannot get to/);
    expect(faults({ mission: { ...locked.mission, edges: locked.mission.edges.slice(1) } })).toContain(
      'A short cut joins',
    );
    expect(faults({ rooms: locked.rooms.with(1, { ...locked.rooms[1], at: locked.rooms[0].at }) })).toContain(
      'overlap',
    );
    expect(
      faults({ objects: [{ type: 'trap', room: locked.doors[0].rooms[0], cell: locked.doors[0].cells[0] }] }),
    ).toContain('free floor');
  });

  it('holds for the starter level, whose sources are as it knew them', () => {
    const documents = starterDocuments();
    const level = documents.find(({ id }) => id === 'starter-level')!.body as Level;
    expect(prove(level).faults).toEqual([]);
    for (const { id, fingerprint } of level.recipe!.sources)
      expect(fingerprintOf(documents.find((one) => one.id === id)!.body), id).toBe(fingerprint);
  });

  it('is never asked of a level that names what it lacks', () => {
    expect(() => parseDocument({ ...locked, volumes: [] }, 'a.json')).toThrow(
      'a.json: at rooms[0].volume: the level has no volume',
    );
    const far = locked.rooms.with(0, { ...locked.rooms[0], at: [9000, 0, 9000] });
    expect(() => parseDocument({ ...locked, rooms: far }, 'a.json')).toThrow('they spread over more than');
  });
});

describe('other forms of a level', () => {
  it('lays the lock, the key and every room on the tile maps', () => {
    const found = levelTileMaps(locked).flatMap(({ objects, rows }) =>
      objects.map((object) => ({ ...object, tile: rows[object.y][object.x] })),
    );
    expect(found.find(({ type }) => type === 'Lock')).toMatchObject({
      tile: 'L',
      properties: { spends: 'key', guards: 'gate' },
    });
    expect(found.find(({ type }) => type === 'Key')).toMatchObject({
      tile: 'K',
      properties: { gives: 'key', task: 'vault' },
    });
    expect(
      new Set(found.filter(({ type }) => type === 'Room').map(({ properties }) => properties!.room)),
    ).toEqual(new Set(locked.rooms.map(({ id }) => id)));
  });
});
