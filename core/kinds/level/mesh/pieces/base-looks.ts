import { z } from 'zod';
import objects from '../../../../../assets/looks/objects.json' with { type: 'json' };
import { LOOK_FILES, type BaseLookName } from '../../../kit/building/look.ts';
import { PATTERN_NAMES } from './textures.ts';

/** Metres beside a character two metres tall, or a sum such as "door+0.4*wall" over the names of `Dimensions`. */
const lengthSchema = z.union([z.number(), z.string()]);

const solidSchema = z.object({
  material: z.string(),
  /** From and to, along x, y and z. */
  box: z.array(lengthSchema).length(6).optional(),
  /** Pairs of radius and height, upwards, turned about the x and z of `at`. */
  lathe: z.array(z.tuple([lengthSchema, lengthSchema])).optional(),
  sides: z.int().default(8),
  at: z.tuple([z.number(), z.number()]).default([0, 0]),
  /** A flight that fills the cell and rises towards -z, or a strip along the edge of each of its steps. */
  stair: z.enum(['steps', 'edges']).optional(),
  /** The height of a hipped roof over the cell. */
  roof: lengthSchema.optional(),
});

const materialSchema = z.object({
  colour: z.string(),
  /** The share of the room's or the entity type's colour that is mixed in. */
  tint: z.number().default(0),
  texture: z.enum(PATTERN_NAMES).optional(),
  /** After which the texture repeats. */
  metres: z.number().default(1),
  glows: z.boolean().optional(),
});

const baseLookSchema = z.object({
  name: z.string(),
  purpose: z.string(),
  /** Every room has a ceiling, and walls all round. */
  closed: z.boolean(),
  materials: z.record(z.string(), materialSchema),
  /** By slot or kind of object: the names of its pieces, with their weights. */
  slots: z.record(z.string(), z.record(z.string(), z.number())),
  pieces: z.record(z.string(), z.array(solidSchema)),
});

export type BaseLook = z.output<typeof baseLookSchema>;
export type PieceSolid = z.output<typeof solidSchema>;
export type LookMaterial = z.output<typeof materialSchema>;

const parsed = new Map<BaseLookName, BaseLook>();

/** What a look's file leaves out comes from the greybox, and from the objects that all looks share. */
export function baseLookNamed(name: BaseLookName): BaseLook {
  const own = LOOK_FILES[name];
  const merged = (part: 'materials' | 'slots' | 'pieces'): object => ({
    ...objects[part],
    ...LOOK_FILES.greybox[part],
    ...own[part],
  });
  const look =
    parsed.get(name) ??
    baseLookSchema.parse({
      ...own,
      materials: merged('materials'),
      slots: merged('slots'),
      pieces: merged('pieces'),
    });
  parsed.set(name, look);
  return look;
}
