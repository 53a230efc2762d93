import { z } from 'zod';
import { spawnTableSchema } from '../../model/spawn-table.ts';
import { lookOf, lookSchema } from './building/look.ts';
import { measurementsOf, measurementsSchema } from './building/measurements.ts';

/** What a kit says of every level that is built with it. The level keeps a copy. */
export const kitSettingsShape = {
  measurements: measurementsSchema.optional(),
  look: lookSchema.optional(),
  /** The designer's entity types, and how often furnishing places each. */
  spawns: spawnTableSchema.optional(),
  /** Furnishing avoids standing enemies side by side or in a line. */
  scattersEnemies: z.boolean().optional(),
};

export type KitSettings = z.output<z.ZodObject<typeof kitSettingsShape>>;

/** Those that are set. */
export function kitSettingsOf({ measurements, look, spawns, scattersEnemies }: KitSettings): KitSettings {
  return {
    ...(measurements && { measurements }),
    ...(look && { look }),
    ...(spawns && { spawns }),
    ...(scattersEnemies && { scattersEnemies }),
  };
}

/** What a kit lends to a flat map that is raised with it. */
export function styleOfKit(kit: KitSettings): Required<Pick<KitSettings, 'look' | 'measurements'>> {
  return { look: lookOf(kit), measurements: measurementsOf(kit) };
}
