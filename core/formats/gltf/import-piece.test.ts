import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { boxGlb, boxGltf } from '../../../tests/support/pieces.ts';
import { InputError } from '../../base/errors.ts';
import { minus } from '../../kinds/kit/space.ts';
import { boundsOfModel } from '../../kinds/level/mesh/pieces/fitting.ts';
import { cross, normalised, type Vector } from '../../kinds/level/mesh/pieces/model.ts';
import { encodeText } from '../shared/decode.ts';
import { importPiece } from './import-piece.ts';
import { readStoredPiece } from './stored-piece.ts';

const glb = await boxGlb([2, 3, 1]);
const { json, resources } = await boxGltf([2, 3, 1]);
const beside = Object.entries(resources).map(([uri, bytes]) => ({ name: uri.replace(/.*\//, ''), bytes }));
const gltfWith = (fields: object) => ({
  name: 'box.gltf',
  bytes: encodeText(JSON.stringify({ ...json, ...fields })),
});

test('a .glb and a .gltf with its files give the mesh where its nodes put it, facing outwards, with its texture', async () => {
  for (const { model } of [
    await importPiece({ name: 'box.glb', bytes: glb }),
    await importPiece(gltfWith({}), beside),
  ]) {
    expect(boundsOfModel(model)).toEqual({ min: [8, 1, 0], max: [10, 4, 1] });
    const [{ geometry, material }] = model.parts;
    expect(material?.textures.baseColor?.bytes).toEqual(
      beside.find(({ name }) => name.endsWith('.png'))!.bytes,
    );
    const vectorAt = (list: Float32Array, corner: number): Vector => {
      const [x, y, z] = list.subarray(3 * geometry.indices[corner]);
      return [x, y, z];
    };
    for (let corner = 0; corner < geometry.indices.length; corner += 3) {
      const [a, b, c] = [0, 1, 2].map((at) => vectorAt(geometry.positions, corner + at));
      const facing = normalised(cross(minus(b, a), minus(c, a)));
      expect(Math.hypot(...minus(facing, vectorAt(geometry.normals!, corner)))).toBe(0);
      expect(
        minus(a, [9, 2.5, 0.5]).reduce((sum, value, axis) => sum + value * facing[axis], 0),
      ).toBeGreaterThan(0);
    }
  }
});

test('a mesh without normals and UVs gets both', async () => {
  const [{ attributes, indices }] = json.meshes![0].primitives;
  const { model } = await importPiece(
    gltfWith({ meshes: [{ primitives: [{ attributes: { POSITION: attributes.POSITION }, indices }] }] }),
    beside,
  );
  expect([model.parts[0].geometry.normals?.length, model.parts[0].geometry.uvs.length]).toEqual([108, 72]);
});

test.each([
  [{ images: [{ uri: 'https://example.invalid/a.png' }] }, 'nothing is fetched from the network'],
  [{ images: [{ uri: 'maps/moss.png' }] }, 'it needs the file "moss.png"'],
  [{ images: [{ uri: 'data:image/png;base64,AAAA' }] }, 'is damaged, or is neither PNG nor JPEG'],
  [{ extensionsRequired: ['KHR_draco_mesh_compression'] }, 'without Draco compression'],
  [{ asset: { version: '1.0' } }, 'Export it as glTF 2.0'],
  [
    { accessors: [{ count: 2e9, componentType: 5126, type: 'VEC3' }] },
    'more data than a piece of 200,000 triangles',
  ],
  [{ nodes: [{ children: [1] }, { children: [0] }], scenes: [{ nodes: [0] }] }, 'it has no triangles'],
  [{ meshes: [{ primitives: [{ attributes: { POSITION: 0 }, mode: 1 }] }] }, 'it has no triangles'],
  [{ asset: undefined }, 'this is not a glTF file'],
])('a file with %j is refused by name', async (fields, cause) => {
  const fetched = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No request may be made.'));
  const error = await importPiece(gltfWith(fields), beside).catch((thrown: unknown) => thrown);
  expect(error).toMatchObject({ name: 'InputError', message: expect.stringMatching(/^box\.gltf: /) });
  expect((error as Error).message).toContain(cause);
  expect(fetched).not.toHaveBeenCalled();
  fetched.mockRestore();
});

test('a damaged file or asset is read or refused, and never breaks anything else', async () => {
  const stored = (await importPiece({ name: 'box.glb', bytes: glb })).bytes;
  await fc.assert(
    fc.asyncProperty(fc.nat(), fc.nat(255), fc.boolean(), async (place, byte, isCut) => {
      const damaged = (bytes: Uint8Array): Uint8Array =>
        isCut ? bytes.slice(0, place % bytes.length) : bytes.with(place % bytes.length, byte);
      const readings = [
        importPiece({ name: 'box.glb', bytes: damaged(glb) }),
        Promise.resolve().then(() => readStoredPiece('box.glb', damaged(stored))),
      ];
      for (const reading of await Promise.allSettled(readings))
        if (reading.status === 'rejected') expect(reading.reason).toBeInstanceOf(InputError);
    }),
    { numRuns: 200 },
  );
});

test('quantised and interleaved vertices are read, and an unlit material is no metal', async () => {
  // Each vertex is three shorts and a spare one for its place, and two for its UV.
  const vertices = Int16Array.from([0, 0, 0, 0, 0, 0, 32767, 0, 0, 0, -1, 0, 0, 32767, 0, 0, 0, -1]);
  const accessor = { bufferView: 0, count: 3, normalized: true };
  const file = gltfWith({
    extensionsRequired: ['KHR_mesh_quantization'],
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0, scale: [2, 3, 1] }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
    materials: [{ extensions: { KHR_materials_unlit: {} } }],
    accessors: [
      { ...accessor, componentType: 5122, type: 'VEC3' },
      { ...accessor, componentType: 5123, type: 'VEC2', byteOffset: 8 },
    ],
    bufferViews: [{ buffer: 0, byteLength: 36, byteStride: 12 }],
    buffers: [{ uri: 'packed.bin', byteLength: 36 }],
  });
  const { model } = await importPiece(file, [
    ...beside,
    { name: 'packed.bin', bytes: new Uint8Array(vertices.buffer) },
  ]);
  const [{ geometry, material }] = model.parts;
  expect([...geometry.positions]).toEqual([0, 0, 0, 2, 0, 0, 0, 3, 0]);
  expect([...geometry.uvs]).toEqual([0, 0, 1, 0, 0, 1]);
  expect(material?.metallic).toBe(0);
});
