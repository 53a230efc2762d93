import { Document, NodeIO, type JSONDocument } from '@gltf-transform/core';
import { encode } from 'fast-png';
import { Mesher } from '../../core/kinds/level/mesh/pieces/mesher.ts';
import type { Vector } from '../../core/kinds/level/mesh/pieces/model.ts';

/** A textured box as a modelling program would save it: under a mirrored and moved node, with interleaved attributes. */
function boxDocument(size: Vector): Document {
  const document = new Document();
  const buffer = document.createBuffer();
  const mesher = new Mesher();
  mesher.box({ min: [0, 0, 0], max: size });
  const { positions, normals = positions, uvs, indices } = mesher.geometry();
  const accessor = (type: 'VEC2' | 'VEC3' | 'SCALAR', array: Float32Array | Uint32Array) =>
    document.createAccessor().setType(type).setArray(array.slice()).setBuffer(buffer);
  const data = Uint8Array.from({ length: 48 }, (_, at) =>
    at % 3 === 0 || Math.floor(at / 3) % 5 === 0 ? 230 : 40,
  );
  const image = encode({ width: 4, height: 4, channels: 3, data });
  const texture = document
    .createTexture('Paint')
    .setImage(image)
    .setMimeType('image/png')
    .setURI('textures/red paint.png');
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', accessor('VEC3', positions))
    .setAttribute('NORMAL', accessor('VEC3', normals))
    .setAttribute('TEXCOORD_0', accessor('VEC2', uvs))
    .setIndices(accessor('SCALAR', indices))
    .setMaterial(document.createMaterial('Painted').setBaseColorTexture(texture).setMetallicFactor(0));
  const node = document
    .createNode('Box')
    .setMesh(document.createMesh().addPrimitive(primitive))
    .setScale([-1, 1, 1]);
  document.createScene().addChild(document.createNode('Root').setTranslation([10, 1, 0]).addChild(node));
  return document;
}

export const boxGlb = (size: Vector): Promise<Uint8Array> => new NodeIO().writeBinary(boxDocument(size));
export const boxGltf = (size: Vector): Promise<JSONDocument> => new NodeIO().writeJSON(boxDocument(size));
