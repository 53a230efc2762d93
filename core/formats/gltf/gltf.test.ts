import { getBounds, WebIO } from '@gltf-transform/core';
import { validateBytes } from 'gltf-validator';
import { expect, test } from 'vitest';
import { starterDocuments } from '../../catalogue/starter.ts';
import { expectKind, type DocumentBody } from '../../documents/documents.ts';
import { writeDocument } from '../formats.ts';

const example = <Kind extends 'level' | 'kit'>(kind: Kind) =>
  expectKind(starterDocuments().find(({ body }) => body.kind === kind)!.body, kind, kind);

async function sceneOf(body: DocumentBody) {
  const bytes = writeDocument(body, 'a.glb');
  const { issues } = await validateBytes(bytes);
  expect(issues.messages.filter(({ severity }: { severity: number }) => severity < 2)).toEqual([]);
  return (await new WebIO().readBinary(bytes)).getRoot().listScenes()[0];
}

test('a level is valid glTF, with a named mesh for each room and its objects at 3 × 2 × 3 units a voxel', async () => {
  const level = example('level');
  const [rooms, doors, objects] = (await sceneOf(level)).listChildren().map((group) => group.listChildren());
  expect(rooms.map((room) => room.getExtras().room)).toEqual(level.rooms.map(({ id }) => id));
  expect(new Set(rooms.map((room) => room.getName())).size).toBe(level.rooms.length);
  for (const room of rooms) {
    const materials = room
      .getMesh()!
      .listPrimitives()
      .map((primitive) => primitive.getMaterial()!.getName());
    expect(materials).toEqual([...new Set(materials)]);
  }
  expect(doors).toHaveLength(level.doors.length);
  expect(doors.some((door) => door.getExtras().type === 'lock' && door.getExtras().spends)).toBe(true);
  level.objects.forEach(({ type, room, cell: [x, y, z] }, at) => {
    const position = objects[at].getWorldTranslation();
    expect([objects[at].getExtras(), position]).toMatchObject([
      { type, room },
      [3 * x + 1.5, 2 * y, 3 * z + 1.5],
    ]);
    const { min, max } = getBounds(rooms[level.rooms.findIndex(({ id }) => id === room)]);
    expect(position.every((value, axis) => value >= min[axis] && value <= max[axis])).toBe(true);
  });
});

test("a kit's volumes stand side by side, each with its markers", async () => {
  const kit = example('kit');
  const volumes = (await sceneOf(kit)).listChildren();
  expect(volumes.map((volume) => volume.getName())).toEqual(kit.volumes.map(({ name }) => name));
  expect(volumes[0].listChildren()[0].getExtras()).toHaveProperty('marker');
  for (let at = 1; at < volumes.length; at++)
    expect(getBounds(volumes[at]).min[0]).toBeGreaterThan(getBounds(volumes[at - 1]).max[0]);
  expect((await sceneOf({ ...kit, volumes: [] })).listChildren()).toEqual([]);
});
