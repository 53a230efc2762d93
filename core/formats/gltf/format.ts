import { capitalised } from '../../base/words.ts';
import { expectKind } from '../../documents/documents.ts';
import type { Kit } from '../../kinds/kit/kit.ts';
import { VOXEL } from '../../kinds/kit/space.ts';
import type { Level } from '../../kinds/level/level.ts';
import { modelOf, type ModelName } from '../../kinds/level/mesh/models.ts';
import {
  levelScenery,
  volumeScenery,
  type SceneRoom,
  type SceneThing,
} from '../../kinds/level/mesh/scenery.ts';
import type { Format } from '../shared/format.ts';
import { Glb } from './glb.ts';

/** Gives each thing a node with a numbered name and its data. Things of one kind share a mesh. */
function thingAdder(glb: Glb): (thing: SceneThing) => number {
  const models = new Map<ModelName, { mesh?: number; count: number }>();
  return ({ model: type, position, turn, properties }) => {
    const name = type === 'open' ? 'Door' : capitalised(type);
    const model = models.get(type) ?? { mesh: glb.addMesh(name, modelOf(type)), count: 0 };
    models.set(type, model);
    return glb.addNode({
      name: `${name} ${++model.count}`,
      mesh: model.mesh,
      translation: position,
      rotation: turn === 0 ? undefined : [0, Math.sin(turn / 2), 0, Math.cos(turn / 2)].map(Math.fround),
      extras: { type: type === 'open' ? 'door' : type, ...properties },
    });
  };
}

function roomNode(glb: Glb, { name, parts, properties }: SceneRoom) {
  return { name, mesh: glb.addMesh(name, parts), extras: properties };
}

function levelGlb(level: Level): Uint8Array {
  const glb = new Glb();
  const { rooms, doors, objects } = levelScenery(level);
  const addThing = thingAdder(glb);
  return glb.finish([
    glb.addNode({ name: 'Rooms', children: rooms.map((room) => glb.addNode(roomNode(glb, room))) }),
    glb.addNode({ name: 'Doors', children: doors.map(addThing) }),
    glb.addNode({ name: 'Objects', children: objects.map(addThing) }),
  ]);
}

/** The volumes stand in a row, two voxels apart. Each keeps its own coordinates under its node. */
function kitGlb({ volumes }: Kit): Uint8Array {
  const glb = new Glb();
  const addThing = thingAdder(glb);
  let left = 0;
  const roots = volumes.map((volume) => {
    const { box, rooms, doors } = volumeScenery(volume);
    const translation = [(left - box.at[0]) * VOXEL.width, 0, 0] as const;
    left += box.width + 2;
    return glb.addNode({ ...roomNode(glb, rooms[0]), translation, children: doors.map(addThing) });
  });
  return glb.finish(roots);
}

export const gltfFormat: Format = {
  name: 'glTF binary',
  extensions: ['glb'],
  writer: {
    purpose: 'A 3D scene for engines and Blender',
    accepts: ({ kind }) => kind === 'level' || kind === 'kit',
    write: (body, name) => [
      { name, bytes: body.kind === 'kit' ? kitGlb(body) : levelGlb(expectKind(body, 'level', name)) },
    ],
  },
};
