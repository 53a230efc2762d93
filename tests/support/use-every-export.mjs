// The tarball test runs this as a stranger's script, on the oldest Node that `levelwright/core` supports.
import assert from 'node:assert/strict';
import * as core from 'levelwright/core';

const genre = core.genreNamed('strategy');
const rows = ['B..R....', '..##....', '..##..R.', '.......B'];
const sketch = core.sketchOf(genre, rows);
const size = { width: 40, height: 15 };
const first = async (name, input) => (await core.generate(name, input))[0].document;
const mission = await first('grammar.run', {});
const level = await first('level.build', { mission });
const hall = new TextEncoder().encode(['#DDD#', 'D...D', 'D...D', 'D...D', '#DDD#'].join('\n'));
const { kit: tileKit } = core.readTileKit([{ name: 'hall.txt', bytes: hall }], { joinRooms: true });
const flatLevel = await first('level.build', { mission, kit: tileKit });
const documents = [
  mission,
  level,
  await first('sketch.suggest', { sketch, count: 1 }),
  await first('sketch.generate', { sketch, size: { width: 8, height: 8 } }),
  await first('sketch.detail', { sketch, style: 'terrain' }),
  await first('dungeon.create', { size: { width: 3, height: 3 } }),
  await first('mission.evolve', {}),
  await first('stage.fill', { stage: core.emptyStage(core.gameNamed('platformer'), size) }),
];

const uses = {
  generate: () => assert.equal(new Set(documents.map(({ kind }) => kind)).size, 5),
  parseDocument() {
    for (const body of documents)
      assert.equal(core.parseDocument(JSON.parse(JSON.stringify(body)), 'a.json').kind, body.kind);
  },
  tileMapsOf: () => assert.ok(core.tileMapsOf(level)[0].objects.length > 0),
  InputError: () => assert.throws(() => core.fromRows([]), core.InputError),
  UnmetError: () =>
    assert.rejects(
      core.generate('sketch.generate', { sketch, size: { width: 1, height: 1 } }),
      core.UnmetError,
    ),
  fromRows: () => assert.equal(core.fromRows(rows).width, 8),
  toRows: () => assert.deepEqual(core.toRows(core.fromRows(rows)), rows),
  evaluate: () => assert.equal(core.evaluate(genre, core.fromRows(rows)).playable, true),
  analyse: () => assert.equal(core.analyse(mission).completable, true),
  genreNamed: () => assert.equal(genre.name, 'Strategy'),
  genreOf: () => assert.equal(core.genreOf(sketch), genre),
  sketchOf: () => assert.deepEqual(sketch.rows, rows),
  gameNamed: () => assert.throws(() => core.gameNamed('chess'), core.InputError),
  emptyStage: () => assert.equal(core.emptyStage(core.gameNamed('platformer'), size).width, 40),
  async writeFiles() {
    for (const name of ['a.glb', 'a.tmx', 'a.ldtk', 'a.png', 'a.svg', 'a.json'])
      assert.ok((await core.writeFiles(level, name))[0].bytes.length > 0);
    assert.ok((await core.writeFiles(mission, 'a.dot'))[0].bytes.length > 0);
  },
  async readDocument() {
    for (const name of ['a.tmx', 'a.tmj', 'a.ldtk', 'a.csv', 'a.txt', 'a.png', 'a.json'])
      assert.deepEqual(core.readDocument((await core.writeFiles(sketch, name))[0]).body.rows, rows);
  },
  sceneryOf: () => assert.equal(core.sceneryOf(level).objects.length, level.objects.length),
  piecesFor: () =>
    assert.ok(
      core.sceneryOf(sketch, core.piecesFor(sketch, { style: { look: { base: 'interior', pieces: [] } } }))
        .isClosed,
    ),
  async importPiece() {
    const [file] = await core.writeFiles(sketch, 'a.glb');
    assert.ok((await core.importPiece(file)).model.parts.length > 0);
  },
  simulationOf: () => assert.ok(core.simulationOf(mission).entities),
  solve: () => assert.ok(core.solve(level).length > 0),
  replay: () =>
    assert.equal(core.replay(core.simulationOf(level), core.solve(level)).events.at(-1).type, 'won'),
  shortestWay: () => assert.equal(core.shortestWay(core.simulationOf(sketch)).arrives, true),
  BUTTONS: () => assert.notEqual(core.BUTTONS.left, core.BUTTONS.right),
  fileAmong: () => assert.equal(core.fileAmong([{ path: 'a.tmx', bytes: new Uint8Array() }]).name, 'a.tmx'),
  openGameMap() {
    const among = (files) => core.fileAmong(files.map(({ name, bytes }) => ({ path: name, bytes })));
    for (const name of ['a.tmx', 'a.ldtk']) {
      const model = core.openGameMap(among(core.writeFiles(sketch, name)));
      assert.deepEqual(model.writeBack(model.sketch).files, []);
      assert.ok(
        model.art().layers.some((layer) => layer.tilesIn({ x: 0, y: 0, width: 8, height: 4 }).length > 0),
      );
      assert.equal(model.like(core.tileMapsOf(sketch), name, '').files[0].name, name);
    }
  },
  playtest: () => assert.equal(core.playtest(level, { runs: 2 }).personas.length, 4),
  readTileKit: () => assert.equal(tileKit.tiles.rooms[0].name, 'hall'),
  flatFieldsOf: () => assert.ok(core.flatFieldsOf(flatLevel).rooms.length >= mission.nodes.length),
  parseLegend: () => assert.equal(core.parseLegend('m=E').get('m'), 'E'),
  entityTypesOf: () =>
    assert.ok(core.entityTypesOf(core.genreNamed('dungeon')).some(({ role }) => role === 'enemy')),
  fieldValuesOf() {
    const [{ value }] = core.fieldValuesOf({ fields: [{ id: 'a', name: 'A', type: 'number', default: 3 }] });
    assert.equal(value, 3);
  },
};

assert.deepEqual(Object.keys(core).sort(), Object.keys(uses).sort(), 'Each export needs a use here.');
for (const use of Object.values(uses)) await use();

// The caller's timers run during a search, and can stop it.
const stopper = new AbortController();
const endless = {
  stage: core.emptyStage(core.gameNamed('platformer'), size),
  evaluations: 1_000_000,
  count: 24,
};
setTimeout(() => stopper.abort(new Error('Enough.')), 50);
await assert.rejects(core.generate('stage.fill', endless, { signal: stopper.signal }), /Enough/);
assert.equal((await first('grammar.run', {})).kind, 'mission');

console.log(`Every export ran on Node ${process.versions.node.split('.')[0]}.`);
