import { z } from 'zod';
import { InputError, messageOf } from '../../../base/errors.ts';
import { validated } from '../../../base/validate.ts';
import { quoted, startOf } from '../../shared/decode.ts';
import { pathFrom } from '../../shared/file-names.ts';
import type { SourceFile } from '../../shared/format.ts';
import { References } from '../../shared/references.ts';
import { parseJson } from '../../syntax/parse-json.ts';
import { parseXml } from '../../syntax/xml.ts';

/** A map does not name the file that has its classes, so that is known by Tiled's own names for it. */
export const CLASS_FILES = /(^|\/)([^/]+\.tiled-project|objecttypes\.(xml|json)|propertytypes\.json)$/i;
/** The map's folder, and those above it. */
export const CLASS_FOLDERS = ['', '../', '../../'];

const memberSchema = z.object({
  name: z.string(),
  type: z.string().default('string'),
  value: z.unknown().optional(),
  propertyType: z.string().optional(),
});

/** A class or an enum. Before Tiled 1.9, classes were object types, which had `properties`. The first enums named no type. */
const typeSchema = z
  .object({
    name: z.string(),
    type: z.string().optional(),
    color: z.string().optional(),
    useAs: z.array(z.string()).default(['object']),
    members: z.array(memberSchema).optional(),
    properties: z.array(memberSchema).default([]),
    values: z.array(z.string()).default([]),
    storageType: z.string().default('string'),
    valuesAsFlags: z.boolean().default(false),
  })
  .transform((one) => ({ ...one, type: one.type ?? (one.values.length > 0 ? 'enum' : 'class') }));

const fileSchema = z.union([
  z.array(typeSchema).transform((propertyTypes) => ({ propertyTypes, objectTypesFile: '' })),
  z.object({ propertyTypes: z.array(typeSchema).default([]), objectTypesFile: z.string().default('') }),
]);

export type TiledClass = z.output<typeof typeSchema>;

function contentOf(file: SourceFile): unknown {
  if (!/^\s*</.test(startOf(file.bytes))) return parseJson(file);
  return parseXml(file, () => false).children.map(({ attributes, children }) => ({
    ...attributes,
    properties: children.map(({ attributes: own }) => ({ ...own, value: own.default })),
  }));
}

/** The classes and enums of the nearest Tiled project. A map reads well enough without them, so a fault is only noted. */
export function classesNear(map: SourceFile, notes: string[]): TiledClass[] {
  const references = new References();
  const load = (path: string, mayName: boolean): TiledClass[] => {
    try {
      const file = references.open(map, path, ['tiled-project', 'xml', 'json']);
      const { propertyTypes, objectTypesFile } = validated(fileSchema, contentOf(file), file.name);
      return [
        ...propertyTypes,
        ...(objectTypesFile && mayName ? load(pathFrom(path, objectTypesFile), false) : []),
      ];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notes.push(`The classes in ${quoted(path)} cannot be read (${messageOf(error)}).`);
      return [];
    }
  };
  for (const folder of CLASS_FOLDERS) {
    const names = map.namesIn?.(folder).filter((name) => CLASS_FILES.test(name)) ?? [];
    if (names.length > 0) return names.sort().flatMap((name) => load(folder + name, true));
  }
  return [];
}
