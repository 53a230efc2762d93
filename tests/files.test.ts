import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { writeAnyFile } from '../cli/writing.ts';
import { starterDocuments } from '../core/catalogue/starter.ts';
import { kindNames, kindOf } from '../core/documents/documents.ts';
import { readDocument } from '../core/formats/formats.ts';
import { sketchOf } from '../core/kinds/sketch/sketch.ts';
import { plainIdOf } from '../core/model/follow-entities.ts';
import { CUSTOM, genreNamed } from '../core/model/genre.ts';
import { readSourceFile } from '../electron/services/files.ts';
import { levelwright } from './support/cli.ts';
import { AWKWARD, duel, DUEL, quest } from './support/formats.ts';
import { scratch } from './support/scratch.ts';

const text = `${DUEL.join('\n')}\n`;
const textAt = (path: string): string => readFileSync(path, 'utf8');
const examples = [...new Map(starterDocuments().map(({ body }) => [body.kind, body])).values()];
const strategy = genreNamed('strategy');
const awkward = sketchOf(
  { ...strategy, id: CUSTOM, tiles: strategy.tiles.map((tile) => ({ ...tile, name: AWKWARD + tile.name })) },
  DUEL,
);

describe('the real Tiled', () => {
  function tiled(format: string, from: string, to: string, home: string): string {
    const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', HOME: home, XDG_RUNTIME_DIR: home };
    execFileSync('tiled', ['--export-map', format, from, to], { env, stdio: 'pipe' });
    return to;
  }

  const flat = [awkward, ...examples.filter((body) => body.kind !== 'sketch' && kindOf(body).tileMaps)];

  test.each(flat.flatMap((body) => ['tmx', 'tmj'].map((ending) => [body.kind, ending, body] as const)))(
    'loads a %s as .%s, with its image, tiles, objects and properties',
    (_, ending, body) => {
      const folder = scratch();
      const [path] = writeAnyFile(folder.file(`ours.${ending}`), body);
      const loaded = JSON.parse(textAt(tiled('json', path, folder.file('theirs.json'), folder.path)));
      const [{ rows, tiles, objects }] = kindOf(body).tileMaps!(body);
      expect(loaded.tilesets).toMatchObject([{ tilecount: tiles.length, imagewidth: 32 * tiles.length }]);
      const ground = loaded.layers[0].data.map((id: number) => tiles[id - 1].symbol).join('');
      expect(ground).toBe(
        rows.join('').replace(/./g, (own) => (tiles.find(({ symbol }) => symbol === own)!.icon ? '.' : own)),
      );
      const valuesOf = (list: { name: string; value: unknown }[] = []) =>
        Object.fromEntries(list.map(({ name, value }) => [name, value]));
      objects.forEach(({ type, x, y, height = 1, id, entityType, properties = {} }, at) => {
        const { gid, properties: list, ...object } = loaded.layers[1].objects[at];
        const tile = loaded.tilesets[0].tiles.find((one: { id: number }) => one.id === gid - 1);
        const implied = {
          entityId: entityType && plainIdOf({ entityType: entityType.id, x, y }),
          entityRole: entityType && valuesOf(tile?.properties).entityRole,
        };
        expect(object).toMatchObject({ type, x: 32 * x, y: 32 * (gid ? y + height : y) });
        expect({ ...implied, ...valuesOf(list) }).toEqual({
          ...properties,
          entityId: id,
          entityRole: entityType?.role,
        });
      });
    },
  );

  test('saves an export again as a file that gives the same sketch', () => {
    const folder = scratch();
    const [path] = writeAnyFile(folder.file('ours.tmj'), duel);
    expect(
      readDocument(readSourceFile(tiled('tmx', path, folder.file('theirs.tmx'), folder.path))).body,
    ).toEqual(duel);
  });
});

test('the real Graphviz draws a mission with its names as text, and its own output gives the same mission', () => {
  const folder = scratch();
  const [path] = writeAnyFile(folder.file('quest.dot'), quest);
  const { objects, edges } = JSON.parse(execFileSync('dot', ['-Tjson', path], { encoding: 'utf8' }));
  expect([objects.length, edges.length, objects[2].spends]).toEqual([4, 3, 'key']);
  expect(objects[1]._ldraw_.flatMap((step: { text?: string }) => step.text ?? []).join('\n')).toBe(AWKWARD);
  const again = folder.file('again.gv', execFileSync('dot', ['-Tdot', path]));
  expect(readDocument(readSourceFile(again)).body).toEqual(quest);
});

test.each([awkward, quest])('the SVG of a $kind is well-formed, and holds names as text', (body) => {
  const svg = textAt(writeAnyFile(scratch().file('a.svg'), body)[0]);
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(JSON.stringify(new XMLParser().parse(svg))).not.toContain('"b":');
  expect(svg).toMatch(/=1\+1/);
});

test('a level is written with one file for each storey, and one tileset image', () => {
  const folder = scratch();
  const level = examples.find(({ kind }) => kind === 'level')!;
  const storeys = kindOf(level).tileMaps!(level).length;
  writeAnyFile(folder.file('keep.tmx'), level);
  expect(storeys).toBeGreaterThan(1);
  expect(readdirSync(folder.path).filter((name) => name.endsWith('.tmx'))).toHaveLength(storeys);
  expect(readdirSync(folder.path)).toEqual(expect.arrayContaining(['keep.tmx', 'keep-storey-2.tmx']));
  expect(readdirSync(folder.path)).toHaveLength(storeys + 1);
  expect(JSON.parse(textAt(writeAnyFile(folder.file('keep.ldtk'), level)[0])).levels).toHaveLength(storeys);
});

describe('the command line', () => {
  test('converts with a layer, a legend and an external tileset, and says what it left out', () => {
    const folder = scratch();
    folder.file('set.tsx', '<tileset><tile id="2" type="Resource"/></tileset>');
    const layer = (name: string, ids: string) =>
      `<layer name="${name}"><data encoding="csv">${ids}</data></layer>`;
    const map = `<map width="3" height="1" tilewidth="8" tileheight="8"><tileset firstgid="1" source="set.tsx"/>${layer('a', '2,0,3')}${layer('b', '1,1,1')}</map>`;
    const result = levelwright(
      'convert',
      folder.file('a.tmx', map),
      folder.file('a.txt'),
      '--layer',
      'a',
      '--legend',
      '2=#',
    );
    expect([result.status, textAt(folder.file('a.txt'))]).toEqual([0, '#.R\n']);
    expect(result.stderr).toContain('a.tmx: These layers were not read: "b".');
  });

  test('refuses a bad file or ending with exit 2, and leaves the old output whole', () => {
    const folder = scratch();
    const out = folder.file('out.tmx', 'old');
    expect(levelwright('convert', folder.file('cut.ldtk', '{"levels": ['), out)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cut.ldtk: line 1, column 13'),
    });
    expect(levelwright('convert', folder.file('a.txt', text), folder.file('a.dot'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Use .tmx, .tmj'),
    });
    expect([textAt(out), readdirSync(folder.path).length]).toEqual(['old', 3]);
  });

  test('exports a whole project, and its scores', () => {
    const folder = scratch();
    const project = folder.file('pack.levelwright');
    levelwright(
      'project',
      'add',
      project,
      folder.file('duel.txt', text),
      folder.file('quest.json', JSON.stringify(quest)),
    );
    expect(levelwright('export', project, folder.file('out'), '--format', 'csv,dot', '--scores').status).toBe(
      0,
    );
    expect(readdirSync(folder.file('out')).sort()).toEqual(['duel.csv', 'quest.dot', 'scores.csv']);
    expect(levelwright('scores', project).stdout).toBe(textAt(folder.file('out/scores.csv')).slice(1));
  });

  test('prints a JSON Schema for every kind, which takes its example and refuses an empty object', () => {
    const schemas = JSON.parse(levelwright('schema').stdout);
    expect(Object.keys(schemas)).toEqual(kindNames);
    for (const body of examples) {
      const schema = z.fromJSONSchema(schemas[body.kind]);
      expect(schema.safeParse(body).error).toBeUndefined();
      expect(schema.safeParse({ kind: body.kind }).success).toBe(false);
    }
  });
});

test("a designer's own LDtk project is kept beside the export that replaces it, and our own export is not", () => {
  const folder = scratch();
  const mine = '{ "levels": "three of my own" }';
  const game = folder.file('game.ldtk', mine);
  const kept = () => readdirSync(folder.path).filter((name) => name.includes('(kept)'));
  expect(levelwright('convert', folder.file('a.txt', text), game).stderr).toContain('game (kept).ldtk');
  expect(textAt(folder.file('game (kept).ldtk'))).toBe(mine);
  writeAnyFile(game, awkward);
  expect(kept()).toEqual(['game (kept).ldtk']);
});

test("a file that was written back elsewhere is still the designer's own", () => {
  const folder = scratch();
  const [ours] = writeAnyFile(folder.file('ours.ldtk'), duel);
  const game = folder.file('game.ldtk', `${textAt(ours)}\n\n`);
  levelwright('write-back', folder.file('a.txt', text), game, '--out', folder.file('edited.ldtk'));
  const bytes = readFileSync(folder.file('edited.ldtk'));
  writeAnyFile(folder.file('edited.ldtk'), duel);
  expect(readFileSync(folder.file('edited (kept).ldtk'))).toEqual(bytes);
});
