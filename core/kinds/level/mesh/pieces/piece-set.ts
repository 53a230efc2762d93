import { InputError } from '../../../../base/errors.ts';
import { groupBy } from '../../../../base/group-by.ts';
import type { Look, OwnPiece, PieceUse } from '../../../kit/building/look.ts';
import { dimensionsOf, type Dimensions, type Measurements } from '../../../kit/building/measurements.ts';
import { baseLookNamed, type BaseLook, type LookMaterial } from './base-looks.ts';
import { fitted } from './fitting.ts';
import { Mesher } from './mesher.ts';
import type { Geometry, Material, Model } from './model.ts';
import { addSolid } from './solids.ts';
import { textureOf } from './textures.ts';

/** The mesh in a piece's asset. It throws an `InputError` that says why, if there is none to use. */
export type ModelReader = (piece: OwnPiece) => Model;

/** The designer's walls fill these slots too, and so do those of a look that has nothing else for them. */
const WALL_SLOTS = ['foundation', 'upperWall'];
const ROUGHNESS = 0.9;

function channelsOf(hex: string): number[] {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
}

function materialOf(
  name: string,
  { colour, tint, texture, glows }: LookMaterial,
  tintColour: string,
): Material {
  const mixed = channelsOf(tintColour);
  const [red, green, blue] = channelsOf(colour).map((own, at) => {
    const value = own + tint * (mixed[at] - own);
    return Number((((value + 0.055) / 1.055) ** 2.4).toFixed(4));
  });
  return {
    name,
    colour: [red, green, blue, 1],
    metallic: 0,
    roughness: ROUGHNESS,
    ...(glows && { emissive: [red, green, blue] }),
    textures: texture ? { baseColor: textureOf(texture) } : {},
  };
}

function drawn<Item>(choices: readonly (readonly [Item, number])[], roll: number): Item | undefined {
  let left = roll * choices.reduce((sum, [, weight]) => sum + weight, 0);
  return choices.find(([, weight]) => (left -= weight) < 0)?.[0];
}

function remembered<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}

/** The meshes of a look at a kit's measurements. Each is made once, when it is first asked for. */
export class PieceSet {
  readonly measurements: Measurements;
  readonly dimensions: Dimensions;
  readonly base: BaseLook;
  /** By the piece's id: why it cannot be used. The greybox stands in for it. */
  readonly troubles = new Map<string, string>();
  readonly #look: Look;
  readonly #own: Map<string, OwnPiece[]>;
  readonly #read: ModelReader;
  readonly #models = new Map<string, Model | undefined>();
  readonly #geometries = new Map<string, Geometry>();
  readonly #materials = new Map<string, Material>();

  constructor(look: Look, measurements: Measurements, read: ModelReader) {
    this.measurements = measurements;
    this.dimensions = dimensionsOf(measurements);
    this.base = baseLookNamed(look.base);
    this.#look = look;
    this.#own = groupBy(
      look.pieces.filter(({ weight }) => weight > 0),
      ({ use }) => `${use.kind} ${use.id}`,
    );
    this.#read = read;
  }

  /** A piece for a slot, drawn by weight with a `roll` from 0 to 1. Nothing if the look leaves the slot empty. */
  forSlot(slot: string, roll: number, tint: string, ridge = 0): Model | undefined {
    const isWall = WALL_SLOTS.includes(slot);
    const own = this.#draw({ kind: 'slot', id: isWall ? 'wall' : slot }, roll);
    const model = own && this.ownModel(own);
    if (model) return model;
    const look = own ? 'greybox' : this.#look.base;
    const { slots } = baseLookNamed(look);
    const name = drawn(
      Object.entries(Object.hasOwn(slots, slot) ? slots[slot] : isWall ? slots.wall : {}),
      roll,
    );
    return name === undefined ? undefined : this.#shipped(look, name, tint, ridge);
  }

  /** The designer's piece for an entity type or a volume, if there is one that can be used. */
  forUse(use: PieceUse, roll: number): Model | undefined {
    const own = this.#draw(use, roll);
    return own && this.ownModel(own);
  }

  ownModel(piece: OwnPiece): Model | undefined {
    return remembered(this.#models, `own ${piece.id}`, () => {
      try {
        return fitted(this.#read(piece), piece.name, piece.fit);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.troubles.set(piece.id, error.message);
        return undefined;
      }
    });
  }

  #draw({ kind, id }: PieceUse, roll: number): OwnPiece | undefined {
    const pieces = this.#own.size > 0 ? this.#own.get(`${kind} ${id}`) : undefined;
    return (
      pieces &&
      drawn(
        pieces.map((piece) => [piece, piece.weight] as const),
        roll,
      )
    );
  }

  #shipped(look: Look['base'], name: string, colour: string, ridge: number): Model | undefined {
    const { pieces, materials } = baseLookNamed(look);
    const tint = pieces[name].some(({ material }) => materials[material].tint > 0) ? colour : '';
    return remembered(this.#models, `${look} ${name} ${tint} ${ridge}`, () => {
      const parts = [...groupBy(pieces[name], ({ material }) => material)].map(([key, solids]) => {
        const geometry = remembered(this.#geometries, `${look} ${name} ${key} ${ridge}`, () => {
          const mesher = new Mesher(materials[key].metres, [-this.dimensions.cell, 0, -this.dimensions.cell]);
          for (const solid of solids) addSolid(mesher, solid, this.dimensions, ridge);
          return mesher.geometry();
        });
        // Godot keeps materials in files by their names, which two looks must therefore not share.
        const title = [
          baseLookNamed(look).name,
          key.toLowerCase(),
          materials[key].tint > 0 ? colour.slice(1) : '',
        ]
          .join(' ')
          .trim();
        const material = remembered(this.#materials, title, () => materialOf(title, materials[key], colour));
        return { geometry, material };
      });
      return { name, parts: parts.filter(({ geometry }) => geometry.indices.length > 0) };
    });
  }
}
