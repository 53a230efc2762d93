import { z } from 'zod';
import { refuseRepeats } from '../mission/mission.ts';
import { nameSchema, type MissionSymbol } from '../mission/symbols.ts';
import { kitSettingsShape } from './settings.ts';
import { tileRoomSetSchema } from './tiles/tile-room.ts';
import { MARKER_TYPES, volumeSchema } from './volume.ts';

export const MAX_VOLUMES = 500;
export const MAX_WEIGHT = 1000;
export const DEFAULT_WEIGHT = 10;

/** What can stand in a room to show its task. */
export const CENTREPIECES = ['boss', 'altar', 'potion', 'card', 'item', 'lever', 'merchant'] as const;
export type Centrepiece = (typeof CENTREPIECES)[number];

const choicesSchema = z
  .array(z.object({ volume: nameSchema, weight: z.number().min(0).max(MAX_WEIGHT).default(DEFAULT_WEIGHT) }))
  .max(MAX_VOLUMES);
/** A volume, by name, and how often it is drawn against the others in its list. */
export type VolumeChoice = z.output<typeof choicesSchema>[number];

const kitFields = z.object({
  kind: z.literal('kit'),
  volumes: z.array(volumeSchema).max(MAX_VOLUMES, `a kit has at most ${MAX_VOLUMES} volumes`),
  /** The instruction table: the volumes for the tasks of each symbol. */
  instructions: z
    .array(
      z.object({ symbol: nameSchema, volumes: choicesSchema, centrepiece: z.enum(CENTREPIECES).optional() }),
    )
    .max(1000)
    .default([]),
  /** For symbols with no volumes of their own, and for the extra rooms of a task with many ways. */
  plainRooms: choicesSchema.default([]),
  /** Pieces with two markers, stairs among them. */
  corridors: choicesSchema.default([]),
  /** The replacement table: what closes a marker of each type that no way uses. */
  replacements: z.array(z.object({ marker: z.enum(MARKER_TYPES), volumes: choicesSchema })).default([]),
  ...kitSettingsShape,
  /** With these the kit builds flat levels, and its tables name tile rooms in place of volumes. */
  tiles: tileRoomSetSchema.optional(),
});

export type Kit = z.output<typeof kitFields>;

/** The row of the instruction table for a symbol of an alphabet. A renamed symbol keeps the row that it had. */
export function rowOf(
  { instructions }: Pick<Kit, 'instructions'>,
  alphabet: readonly MissionSymbol[] | undefined,
  name: string,
): Kit['instructions'][number] | undefined {
  const { formerNames = [] } = alphabet?.find((symbol) => symbol.name === name) ?? {};
  return [...formerNames, name].flatMap((one) => instructions.filter(({ symbol }) => symbol === one)).at(0);
}

/** Every list of choices in a kit, with its path. */
export function choiceLists(kit: Kit): { path: (string | number)[]; choices: VolumeChoice[] }[] {
  return [
    ...kit.instructions.map(({ volumes }, at) => ({
      path: ['instructions', at, 'volumes'],
      choices: volumes,
    })),
    { path: ['plainRooms'], choices: kit.plainRooms },
    { path: ['corridors'], choices: kit.corridors },
    ...kit.replacements.map(({ volumes }, at) => ({
      path: ['replacements', at, 'volumes'],
      choices: volumes,
    })),
  ];
}

export const kitSchema = kitFields.superRefine((kit, context) => {
  const names = kit.volumes.map(({ name }) => name);
  refuseRepeats(names, 'volumes', 'name', context);
  refuseRepeats(
    kit.instructions.map(({ symbol }) => symbol),
    'instructions',
    'symbol',
    context,
  );
  refuseRepeats(
    kit.replacements.map(({ marker }) => marker),
    'replacements',
    'marker',
    context,
  );
  const known = new Set(kit.tiles?.rooms.map(({ name }) => name) ?? names);
  for (const { path, choices } of choiceLists(kit))
    choices.forEach(({ volume }, at) => {
      if (!known.has(volume))
        context.addIssue({
          code: 'custom',
          path: [...path, at, 'volume'],
          message: `no ${kit.tiles ? 'room' : 'volume'} is named "${volume}"`,
        });
    });
});
