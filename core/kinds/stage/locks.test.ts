import { expect, test } from 'vitest';
import { filled, replayed, stageOf } from '../../../tests/support/stages.ts';
import { codeOf } from '../../base/grid/grid.ts';
import { beginRun } from '../../documents/playable.ts';
import { genreNamed } from '../../model/genre.ts';
import { drawnStage } from './composition/draw.ts';
import { gameNamed } from './games.ts';
import { withoutOwnElement } from './own-edits.ts';
import { elementsOfGenre } from './own-schema.ts';
import { review } from './review.ts';
import { stageSchema, type Stage } from './stage.ts';

const ownElements = elementsOfGenre(genreNamed('adventure'), true).filter(({ name }) => /Gold/.test(name));
const [key, door] = ownElements;

function locked(keyColumn: number): Stage {
  const elements = [
    { type: 'wall', x: 15, width: 1, height: 8, rows: 6, material: 'brick' },
    { type: door.id, x: 15, lift: 0, height: 2 },
    { type: key.id, x: keyColumn, lift: 0 },
  ];
  return stageSchema.parse({ ...stageOf('platformer', 30, 10, elements), ownElements });
}

test('a door lets through only a player who has fetched its key', () => {
  expect([8, 20].map((x) => review(locked(x)).distance > 0)).toEqual([false, true]);
  const run = replayed(locked(8));
  expect([run.won, 'tiles' in run && run.tiles.cells.includes(codeOf('K'))]).toEqual([true, false]);
  expect(review(withoutOwnElement(locked(8), key.id)).distance).toBeGreaterThan(0);
});

test("in play each tile of a door has its type's look", () => {
  const doors = beginRun(locked(8)).simulation.entities.filter(({ role }) => role === 'door');
  expect(doors.map(({ look }) => look?.icon)).toEqual(['door', 'door']);
});

test('a stage seen from above is offered no locks', () => {
  expect(elementsOfGenre(genreNamed('adventure'), false).filter(({ name }) => /Gold/.test(name))).toEqual([]);
});

test('a composed door bars the way until its key is found', async () => {
  const empty = { ...drawnStage(gameNamed('platformer'), { width: 120, height: 15 }), ownElements };
  const { stage, broken } = await filled(empty, { seed: 1, drawn: true });
  expect([broken, replayed(stage).won]).toEqual([[], true]);
  const keyless = { ...stage, elements: stage.elements.filter(({ type }) => type !== key.id) };
  expect(review(keyless).crossing.blockages).not.toEqual([]);
});
