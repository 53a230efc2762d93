import { z } from 'zod';
import { MAX_SIDE, MAX_WIDTH } from '../base/grid/grid.ts';
import { idSchema } from '../base/ids.ts';
import { MAX_NAME_LENGTH } from '../base/limits.ts';
import { assetHashSchema } from './asset.ts';
import { combatSchema } from './combat.ts';

/** What an entity is to scores, proofs and play. They go by nothing else. */
export const ROLES = [
  'start',
  'goal',
  'enemy',
  'treasure',
  'healing',
  'key',
  'door',
  'hazard',
  'scenery',
] as const;
export const FIELD_TYPES = ['number', 'text', 'flag', 'choice', 'link'] as const;

export const MAX_FIELDS = 128;
export const MAX_CHOICES = 1_000;
export const MAX_FIELD_TEXT = 100_000;
export const MAX_ENTITIES = 200_000;

const nameSchema = z.string().max(MAX_NAME_LENGTH);
const sideSchema = z.number().positive().max(MAX_SIDE);
const pixelsSchema = z.int().min(0);

/** A link holds the other entity's id, or null. */
const fieldValueSchema = z.union([z.number(), z.string().max(MAX_FIELD_TEXT), z.boolean(), z.null()]);

export const fieldSchema = z.object({
  /** Values are kept under this, so renaming a field loses none. */
  id: idSchema,
  name: nameSchema,
  type: z.enum(FIELD_TYPES),
  default: fieldValueSchema.optional(),
  choices: z.array(nameSchema).max(MAX_CHOICES).optional(),
});

export const fieldValuesSchema = z.record(idSchema, fieldValueSchema);

/** A rectangle of an image asset, in pixels. */
export const spriteSchema = z.object({
  asset: assetHashSchema,
  x: pixelsSchema,
  y: pixelsSchema,
  width: pixelsSchema,
  height: pixelsSchema,
});

export const entityTypeSchema = z.object({
  id: idSchema,
  name: nameSchema,
  role: z.enum(ROLES),
  /** In tiles. */
  size: z.object({ width: sideSchema, height: sideSchema }),
  /** A key of `assets/tiles/icons.json`. */
  icon: nameSchema,
  colour: z.string().regex(/^#[0-9a-f]{6}$/i, 'a colour is written as #rrggbb'),
  sprite: spriteSchema.optional(),
  combat: combatSchema.optional(),
  fields: z.array(fieldSchema).max(MAX_FIELDS).default([]),
});

/** What every kind adds to its own idea of a place, be that a tile, a voxel or an element of a stage. */
export const instanceShape = {
  id: idSchema.optional(),
  /** The id of one of the designer's types. Without it, the entity is the plain one of its role. */
  entityType: idSchema.optional(),
  /** Only those that were set. */
  fields: fieldValuesSchema.optional(),
};

/** An entity on a tile map. Its tile in the rows holds its type's symbol. */
export const entitySchema = z.object({
  id: idSchema,
  entityType: idSchema,
  x: z.int().min(0).max(MAX_WIDTH),
  y: z.int().min(0).max(MAX_SIDE),
  /** In tiles, where it differs from the type's. */
  size: entityTypeSchema.shape.size.optional(),
  fields: instanceShape.fields,
});

export type Role = (typeof ROLES)[number];
export type FieldType = (typeof FIELD_TYPES)[number];
export type FieldValue = z.output<typeof fieldValueSchema>;
export type FieldValues = Readonly<z.output<typeof fieldValuesSchema>>;
export type Field = z.output<typeof fieldSchema>;
export type Sprite = z.output<typeof spriteSchema>;
export type EntityType = z.output<typeof entityTypeSchema>;
export type Entity = z.output<typeof entitySchema>;

export function fitsField({ type, choices }: Field, value: unknown): value is FieldValue {
  if (type === 'number') return typeof value === 'number';
  if (type === 'flag') return typeof value === 'boolean';
  if (type === 'link') return value === null || typeof value === 'string';
  return typeof value === 'string' && (type === 'text' || (choices?.includes(value) ?? false));
}

export function defaultValueOf(field: Field): FieldValue {
  if (fitsField(field, field.default)) return field.default;
  return { number: 0, text: '', flag: false, choice: field.choices?.at(0) ?? '', link: null }[field.type];
}

/** Every field of the type with its value. A value that no longer fits its field stays stored, but does not count. */
export function fieldValuesOf(
  { fields }: Pick<EntityType, 'fields'>,
  values: FieldValues = {},
): { field: Field; value: FieldValue }[] {
  return fields.map((field) => {
    const value = values[field.id];
    return { field, value: fitsField(field, value) ? value : defaultValueOf(field) };
  });
}

/** Whether a designer has set anything on it, which makes it hand work. */
export function hasFields({ fields }: { readonly fields?: FieldValues }): boolean {
  return fields !== undefined && Object.keys(fields).length > 0;
}
