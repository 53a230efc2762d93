import { getBounds, WebIO, type Node } from '@gltf-transform/core';
import { validateBytes } from 'gltf-validator';
import { expect, test } from 'vitest';
import { boxGlb } from '../../../tests/support/pieces.ts';
import { starterDocuments } from '../../catalogue/starter.ts';
import { expectKind, type DocumentBody } from '../../documents/documents.ts';
import { BASE_LOOKS, PIECE_SLOTS, type OwnPiece, type PieceUse } from '../../kinds/kit/building/look.ts';
import { dimensionsOf, HUMAN_MEASUREMENTS } from '../../kinds/kit/building/measurements.ts';
import { buildLevel } from '../../kinds/level/build.ts';
import { fitInto, likelyTurn } from '../../kinds/level/mesh/pieces/fitting.ts';
import { spaceFor } from '../../kinds/level/mesh/pieces/spaces.ts';
import { RAISED_MEASUREMENTS } from '../../kinds/level/mesh/raise.ts';
import { assetHashOf } from '../../model/asset.ts';
import { entityTypeSchema } from '../../model/entity.ts';
import { bundleOf } from '../bundle.ts';
import { writeFiles } from '../formats.ts';
import type { WriteOptions } from '../shared/format.ts';
import { importPiece } from './import-piece.ts';
import { piecesFor, sceneryOf } from './scenery-of.ts';

const example = <Kind extends 'level' | 'kit' | 'dungeon' | 'sketch'>(kind: Kind) =>
  expectKind(
    starterDocuments().find(({ body }) => body.kind === kind && !('tiles' in body))!.body,
    kind,
    kind,
  );
const level = example('level');

async function exported(body: DocumentBody, options?: WriteOptions) {
  const [scene, data] = writeFiles(body, 'a.glb', options);
  const { issues } = await validateBytes(scene.bytes);
  expect(issues.messages.filter(({ severity }: { severity: number }) => severity < 2)).toEqual([]);
  const root = (await new WebIO().readBinary(scene.bytes)).getRoot();
  const groups = root.listScenes()[0].listChildren();
  const [rooms, doors, objects, collision] = groups.map((group) => group.listChildren());
  return {
    root,
    groups,
    rooms,
    doors,
    objects,
    collision,
    data: JSON.parse(new TextDecoder().decode(data.bytes)),
  };
}

const meshesOf = (nodes: Node[], name: RegExp): Set<string> =>
  new Set(
    nodes
      .flatMap((room) => room.listChildren().filter((node) => name.test(node.getName())))
      .map((node) => node.getMesh()!.getName()),
  );

test.each(BASE_LOOKS)(
  'a level in the %s look is valid glTF of shared pieces with UVs, and has collision',
  async (base) => {
    const { root, groups, rooms, doors, objects, collision, data } = await exported({
      ...level,
      look: { base, pieces: [] },
    });
    expect(groups.map((group) => group.getName())).toEqual(['Rooms', 'Doors', 'Objects', 'Collision']);
    expect(rooms.map((room) => room.getExtras().room)).toEqual(level.rooms.map(({ id }) => id));
    expect(new Set(root.listNodes().map((node) => node.getName())).size).toBe(root.listNodes().length);
    expect(root.listMeshes().length).toBeLessThan(root.listNodes().length / 10);
    expect(
      root
        .listMeshes()
        .flatMap((mesh) => mesh.listPrimitives())
        .every((part) => part.getAttribute('TEXCOORD_0')),
    ).toBe(true);
    expect(collision.map((node) => node.getName())).toEqual(rooms.map((_, at) => `Solid ${at + 1}-colonly`));
    expect(meshesOf(rooms, /^Ceiling/).has('Beamed ceiling')).toBe(base === 'interior');
    expect(doors.some((door) => door.getExtras().type === 'lock' && door.getExtras().spends)).toBe(true);
    level.objects.forEach(({ type, room, cell: [x, y, z] }, at) => {
      const position = [4 * x + 2, 3.5 * y, 4 * z + 2];
      expect([objects[at].getExtras(), objects[at].getWorldTranslation()]).toMatchObject([
        { type, room },
        position,
      ]);
      expect(data.objects[at]).toMatchObject({
        ...objects[at].getExtras(),
        node: objects[at].getName(),
        position,
      });
    });
  },
);

test('a level that states no measurements keeps its cells of 3 × 2 × 3, and is a castle', async () => {
  const { measurements: _, look: __, ...stored } = level;
  const { rooms, objects } = await exported(stored);
  const [x, y, z] = level.objects[0].cell;
  expect(objects[0].getWorldTranslation()).toEqual([3 * x + 1.5, 2 * y, 3 * z + 1.5]);
  expect(meshesOf(rooms, /^Battlement/).size).toBe(1);
});

test("furnishing draws the designer's types by tier, and their ids and fields reach the extras", async () => {
  const fields = [{ id: 'hp', name: 'Health', type: 'number', default: 5 }];
  const types = ['Rat', 'Ogre'].map((name) =>
    entityTypeSchema.parse({
      id: name,
      name,
      role: 'enemy',
      size: { width: 1, height: 1 },
      icon: 'skull',
      colour: '#336699',
      fields,
    }),
  );
  const spawns = { types, weights: { Rat: [1, 1, 0], Ogre: [0, 1, 1] } };
  const [plain, typed] = [undefined, spawns].map(
    (table) =>
      buildLevel({ mission: level.mission, kit: { ...example('kit'), spawns: table }, seed: 3 }).level,
  );
  expect(typed.objects.map(({ cell }) => cell)).toEqual(plain.objects.map(({ cell }) => cell));
  const at = typed.objects.findIndex(({ type }) => type === 'boss');
  const { objects } = await exported({
    ...typed,
    objects: typed.objects.with(at, { ...typed.objects[at], fields: { hp: 90 } }),
  });
  expect(objects[at].getExtras()).toMatchObject({
    id: typed.objects[at].id,
    type: 'boss',
    entityType: 'Ogre',
    role: 'enemy',
    fields: { Health: 90 },
  });
  expect(objects.find((node) => node.getName() === 'Rat 1')!.getExtras().fields).toEqual({ Health: 5 });
});

test("the designer's pieces fill their slots, and the greybox stands in for one that is damaged", async () => {
  const { bytes, model } = await importPiece({ name: 'box.glb', bytes: await boxGlb([0.1, 1, 1]) });
  const asset = assetHashOf(bytes);
  const volume = level.rooms[1].volume;
  const uses: PieceUse[] = [
    ...PIECE_SLOTS.map((id) => ({ kind: 'slot' as const, id })),
    { kind: 'entity', id: 'level-enemy' },
    { kind: 'volume', id: volume },
  ];
  const pieces = uses.map((use): OwnPiece => {
    const space = spaceFor(use, dimensionsOf(HUMAN_MEASUREMENTS), level.volumes);
    return {
      id: use.id,
      name: `My ${use.id}`,
      asset,
      use,
      weight: 1,
      fit: fitInto(model, space, likelyTurn(model, space)),
    };
  });
  const look = { base: 'castle' as const, pieces };
  const { root, rooms, objects } = await exported({ ...level, look }, { assets: new Map([[asset, bytes]]) });
  expect(meshesOf(rooms, /^(Wall|Foundation) /)).toEqual(new Set(['My wall']));
  expect(rooms[1].listChildren().filter((node) => node.getName().startsWith('Floor')).length).toBeLessThan(4);
  expect(meshesOf([rooms[1]], /./)).toContain(`My ${volume}`);
  expect(
    objects
      .find((node) => node.getName() === 'Enemy 1')!
      .getMesh()!
      .getName(),
  ).toBe('My level-enemy');
  expect(root.listTextures().filter((texture) => texture.getName() === 'Paint')).toHaveLength(1);
  const { min, max } = getBounds(rooms[0].listChildren().find((node) => node.getName().startsWith('Wall '))!);
  expect(max.map((high, axis) => Number((high - min[axis]).toFixed(3))).sort()).toEqual([0.35, 3.5, 4]);

  const notes: string[] = [];
  const options = {
    assets: new Map([[asset, bytes.slice(0, -40)]]),
    note: (sentence: string) => notes.push(sentence),
  };
  expect(meshesOf((await exported({ ...level, look }, options)).rooms, /^Wall /)).toEqual(new Set(['Wall']));
  expect(notes).toContainEqual(
    expect.stringMatching(/^My wall: the file is cut short.*The greybox stands in/),
  );
});

test("a kit's volumes stand side by side, each with its markers", async () => {
  const kit = example('kit');
  const { groups } = await exported(kit);
  expect(groups.map((volume) => volume.getName())).toEqual(kit.volumes.map(({ name }) => name));
  expect(groups[0].listChildren()[0].getExtras()).toHaveProperty('marker');
  for (let at = 1; at < groups.length; at++)
    expect(getBounds(groups[at]).min[0]).toBeGreaterThan(getBounds(groups[at - 1]).max[0]);
  expect((await exported({ ...kit, volumes: [] })).groups).toEqual([]);
});

test('a sketch is raised with a look, but not by a list of endings that does not name its kind', async () => {
  const body = example('sketch');
  const { rooms, objects } = await exported(body, { style: { look: { base: 'interior', pieces: [] } } });
  const floors = rooms
    .flatMap((room) => room.listChildren())
    .filter((node) => node.getName().startsWith('Floor'));
  expect(floors).toHaveLength(body.rows.join('').replaceAll('#', '').length);
  expect(objects).toHaveLength(body.rows.join('').replace(/[#.]/g, '').length);
  const firstFile = (...formats: string[]): string =>
    bundleOf([{ name: 'a', body }], { formats }).files[0].name;
  expect([firstFile('glb', 'tmj'), firstFile('sketch=glb', 'tmj')]).toEqual(['a.tmj', 'a.glb']);
});

test('a raised map says where the character does not fit', () => {
  const body = {
    ...example('sketch'),
    rows: ['#########', '#...#...#', '#.......#', '#...#...#', '#########'],
  };
  const misfitsWith = (sizes: object) =>
    sceneryOf(
      body,
      piecesFor(body, {
        style: { look: { base: 'interior', pieces: [] }, measurements: { ...RAISED_MEASUREMENTS, ...sizes } },
      }),
    ).misfits;
  expect(misfitsWith({})).toEqual([]);
  expect(misfitsWith({ characterRadius: 1.45 })).toEqual([expect.stringMatching(/^A passage is too narrow/)]);
  expect(misfitsWith({ characterHeight: 9 })).toEqual([expect.stringMatching(/of headroom/)]);
});
