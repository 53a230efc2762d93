import { capitalised } from '../../base/words.ts';
import type { DocumentBody } from '../../documents/documents.ts';
import type { Kit } from '../../kinds/kit/kit.ts';
import { hasVolumes } from '../../kinds/level/level.ts';
import { collisionGeometry } from '../../kinds/level/mesh/collision.ts';
import { routeOf, volumeScenery } from '../../kinds/level/mesh/level-scenery.ts';
import type { PieceSet } from '../../kinds/level/mesh/pieces/piece-set.ts';
import type { SceneRoom, Scenery, SceneThing } from '../../kinds/level/mesh/scenery.ts';
import { stemOf } from '../shared/file-names.ts';
import type { Format, OutputFile, WriteOptions } from '../shared/format.ts';
import { jsonBytes } from '../syntax/write-json.ts';
import { Glb, rounded } from './glb.ts';
import { numberedFiles } from './pack.ts';
import { isRaisable } from './raisable.ts';
import { piecesFor, sceneryOf } from './scenery-of.ts';

/** Godot's importer turns a mesh whose name ends so into a static body that is not drawn. */
const SOLID_SUFFIX = '-colonly';
/** Between the volumes of a kit, in cells. */
const KIT_GAP = 2;

/** Writes nodes with numbered names, and lists the data of those that have any. */
class SceneWriter {
  readonly glb = new Glb();
  readonly data: Record<'rooms' | 'doors' | 'objects', object[]> = { rooms: [], doors: [], objects: [] };
  readonly #counts = new Map<string, number>();

  /** The nodes of its pieces. */
  pieces(room: SceneRoom): number[] {
    this.data.rooms.push({ node: room.name, ...room.properties });
    return room
      .placements()
      .map(({ name: slot, model, position, direction }) =>
        this.glb.addNode({ name: this.#numbered(slot), model, position, direction }),
      );
  }

  collision(room: SceneRoom): number[] {
    const colliders = room.colliders();
    const model = { name: `${room.name} collision`, parts: [{ geometry: collisionGeometry(colliders) }] };
    return colliders.length > 0
      ? [this.glb.addNode({ name: this.#numbered('Solid') + SOLID_SUFFIX, model })]
      : [];
  }

  things(list: 'doors' | 'objects', things: readonly SceneThing[]): number[] {
    return things.map(({ name: type, model, position, direction, data }) => {
      const name = this.#numbered(type);
      this.data[list].push({
        node: name,
        position: rounded(position),
        turn: (360 - 90 * direction) % 360,
        ...data,
      });
      return this.glb.addNode({ name, model, position, direction, extras: data });
    });
  }

  #numbered(name: string): string {
    const title = capitalised(name);
    const count = 1 + (this.#counts.get(title) ?? 0);
    this.#counts.set(title, count);
    return `${title} ${count}`;
  }
}

function sceneRoots(writer: SceneWriter, { rooms, doors, objects }: Scenery): number[] {
  const { glb } = writer;
  const roomNode = (room: SceneRoom): number =>
    glb.addNode({ name: room.name, extras: room.properties, children: writer.pieces(room) });
  return [
    glb.addNode({ name: 'Rooms', children: rooms.map(roomNode) }),
    glb.addNode({ name: 'Doors', children: writer.things('doors', doors) }),
    glb.addNode({ name: 'Objects', children: writer.things('objects', objects) }),
    glb.addNode({ name: 'Collision', children: rooms.flatMap((room) => writer.collision(room)) }),
  ];
}

/** The volumes stand in a row. Each keeps its own coordinates under its node. */
function kitRoots(writer: SceneWriter, { volumes }: Kit, pieces: PieceSet): number[] {
  let left = 0;
  return volumes.map((volume) => {
    const {
      box,
      rooms: [room],
      doors,
    } = volumeScenery(volume, pieces);
    const position = [(left - box.at[0]) * pieces.measurements.cellWidth, 0, 0] as const;
    left += box.width + KIT_GAP;
    const children = [...writer.things('doors', doors), ...writer.pieces(room), ...writer.collision(room)];
    return writer.glb.addNode({ name: room.name, position, extras: room.properties, children });
  });
}

function filesOf(body: DocumentBody, name: string, pieces: PieceSet, { note }: WriteOptions): OutputFile[] {
  const writer = new SceneWriter();
  const { measurements } = pieces;
  const rootsOf = (scenery: Scenery): number[] => {
    for (const misfit of scenery.misfits ?? []) note?.(`The character does not fit. ${misfit}`);
    return sceneRoots(writer, scenery);
  };
  const roots =
    body.kind === 'kit' ? kitRoots(writer, body, pieces) : rootsOf(sceneryOf(body, pieces, {}, name));
  const route = body.kind === 'level' && hasVolumes(body) ? routeOf(body).map(rounded) : undefined;
  return [
    { name, bytes: writer.glb.finish(roots, { measurements }) },
    // Not NAME.json, which may be the document itself.
    { name: `${stemOf(name)}.data.json`, bytes: jsonBytes({ measurements, ...writer.data, route }) },
  ];
}

function accepts(body: DocumentBody): boolean {
  if (body.kind === 'pack') return body.places.every(({ level }) => !level || accepts(level));
  return ((body.kind === 'level' || body.kind === 'kit') && !body.tiles) || isRaisable(body);
}

function write(body: DocumentBody, name: string, options: WriteOptions): OutputFile[] {
  if (body.kind === 'pack') return numberedFiles(body, name, (level, own) => write(level, own, options));
  const pieces = piecesFor(body, options);
  const files = filesOf(body, name, pieces, options);
  for (const trouble of pieces.troubles.values()) options.note?.(`${trouble} The greybox stands in for it.`);
  return files;
}

export const gltfFormat: Format = {
  name: 'glTF binary',
  extensions: ['glb'],
  writer: {
    purpose: 'A 3D scene for engines and Blender',
    accepts,
    isSecondChoice: (body) => isRaisable(body.kind === 'pack' ? body.model : body),
    write,
  },
};
