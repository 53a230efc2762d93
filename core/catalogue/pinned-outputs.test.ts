import { expect, test } from 'vitest';
import { fingerprint } from '../base/fingerprint.ts';
import { emptyStage, gameNamed, generate, genreNamed, sketchOf, tileMapsOf } from '../index.ts';
import { starterKit } from '../kinds/kit/starter-kit.ts';

// A refactoring must leave every hash alone. Only a commit that improves a generator may replace that generator's.
// Each hash covers the level and not the whole result, so that a result may gain fields.

const SEED = 7;
const sketch = sketchOf(genreNamed('strategy'), ['B..R....', '..##....', '..##..R.', 'R..R...B']);
const mission = {
  kind: 'mission',
  start: 'a',
  goal: 'f',
  nodes: ['entrance', 'normal', 'key', 'lock', 'boss', 'goal'].map((symbol, i) => ({
    id: 'abcdef'[i],
    symbol,
  })),
  edges: [
    ...['ab', 'bc', 'bd', 'de', 'ef'].map(([from, to]) => ({ from, to, kind: 'weak' })),
    { from: 'c', to: 'd', kind: 'strong' },
  ],
};
// The starter kit has since been told to keep enemies out of rows, and its alcove has lost its door.
const kit = {
  ...starterKit(),
  scattersEnemies: false,
  volumes: starterKit().volumes.map((volume) =>
    volume.name === 'Alcove' ? { ...volume, storeys: [[...volume.storeys[0], ' D']] } : volume,
  ),
};
const stageOf = (game) => emptyStage(gameNamed(game), { width: 60, height: 15 });

const pick = (list, ...keys) => list.map((item) => keys.map((key) => item[key] ?? null));
const mapOf = ({ rows, scores }) => [rows, scores];
const graphOf = ({ mission: { nodes, edges } }) => [
  pick(nodes, 'id', 'symbol'),
  pick(edges, 'from', 'to', 'kind'),
];
const dungeonOf = ({ overview, rows, objects }) => [overview, rows, pick(objects, 'x', 'y', 'tier', 'theme')];
const levelOf = ({ level }) => [
  pick(level.rooms, 'node', 'volume', 'at', 'turns'),
  pick(level.objects, 'type', 'cell'),
  tileMapsOf(level).map(({ rows }) => rows),
];
const elementsOf = ({ elements }) => pick(elements, 'type', 'x', 'y', 'width', 'height');

const CASES = {
  suggest: ['sketch.suggest', { sketch, count: 4 }, mapOf],
  generate: ['sketch.generate', { sketch, size: { width: 8, height: 8 } }, mapOf],
  detail: ['sketch.detail', { sketch, style: 'terrain', scale: 5 }, mapOf],
  dungeon: ['dungeon.create', { overview: ['X.C', '#RX'] }, dungeonOf],
  evolvedDungeon: ['dungeon.create', { size: { width: 3, height: 3 }, style: 'pure' }, dungeonOf],
  grammar: ['grammar.run', {}, graphOf],
  evolve: ['mission.evolve', {}, graphOf],
  level: ['level.build', { mission, kit }, levelOf],
  platformer: ['stage.fill', { stage: stageOf('platformer') }, elementsOf],
  adventure: ['stage.fill', { stage: stageOf('adventure') }, elementsOf],
};

const PINNED = [
  ['suggest', 'default', '325877ce94fd0f1c'],
  ['suggest', 'paper', '88c51bfc07185f25'],
  ['generate', 'default', '3c77eb995a7d46fb'],
  ['generate', 'paper', '7b2e50d6c6bfeaf8'],
  ['detail', 'default', '33156b5646d3dc39'],
  ['dungeon', 'default', 'b36347d436213fac'],
  ['evolvedDungeon', 'default', '296e8fb71d60dbbc'],
  ['evolvedDungeon', 'paper', '4676d133afdb2906'],
  ['grammar', 'default', '74735bbb1417ae57'],
  ['grammar', 'paper', '74735bbb1417ae57'],
  ['evolve', 'default', '0dcc306cdab4809b'],
  ['evolve', 'paper', 'a686541db76cf901'],
  ['level', 'default', '4345cbe074d34e05'],
  ['level', 'paper', 'dee034cc0260d063'],
  ['platformer', 'default', 'd0a6cbc030edcdbf'],
  ['platformer', 'paper', '8ba9b57474deda2b'],
  ['adventure', 'default', '76903595c65d65d1'],
  ['adventure', 'paper', 'e6444b8b3ac16610'],
];

test.each(PINNED)('%s by the %s method gives its pinned output', async (name, method, hash) => {
  const [generator, input, essence] = CASES[name];
  const results = await generate(generator, { ...input, seed: SEED, ...(name !== 'detail' && { method }) });
  expect(fingerprint(results.map(essence))).toBe(hash);
});
