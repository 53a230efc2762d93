import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { starterKit } from '../core/kinds/kit/starter-kit.ts';
import { levelwright } from './support/cli.ts';
import { missionOf } from './support/missions.ts';
import { scratch } from './support/scratch.ts';

describe('level', () => {
  it('builds from the starter grammar, with cells, and writes a level that stands alone', () => {
    const out = scratch().file('keep.json');
    const [level] = levelwright('level', '--seed', 4, '--json', '--out', out).json();
    const cellsOf = (id: string) => level.rooms.find((room: { id: string }) => room.id === id).cells;
    for (const { rooms, cells } of level.doors)
      for (const end of [0, 1]) expect(cellsOf(rooms[end])).toContainEqual(cells[end]);
    expect(level.doors).toContainEqual(expect.objectContaining({ gate: 'lock', spends: 'key' }));
    expect({ ...level, formatVersion: 1 }).toMatchObject(JSON.parse(readFileSync(out, 'utf8')));
  });

  it('prints plans for people, and exits with 1 when the kit cannot serve the mission', () => {
    const folder = scratch();
    const mission = folder.file(
      'm.json',
      JSON.stringify(missionOf('start>boss boss>goal', { boss: { symbol: 'Boss' } })),
    );
    expect(levelwright('level', mission).stdout).toMatch(
      /^Level · 3 rooms .* walked from start to goal[^]*#[^]*B {2}Boss/,
    );
    const kit = { ...starterKit(), instructions: [{ symbol: 'Boss', volumes: [{ volume: 'Treasure' }] }] };
    const refused = levelwright('level', mission, '--kit', folder.file('kit.json', JSON.stringify(kit)));
    expect(refused).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('m.json: Boss has 2 ways; its only volume, "Treasure", has 1 door.'),
    });
    expect(levelwright('level', mission, '--kit', mission)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a kit is needed'),
    });
  });
});
