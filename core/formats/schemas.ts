import { z } from 'zod';
import type { KindName } from '../documents/documents.ts';
import { kinds } from '../documents/kinds.ts';
import { formatVersionOf } from '../documents/versioning.ts';

function ignoresCase(schema: z.core.$ZodType): boolean {
  return (schema._zod.def.checks ?? []).some(
    ({ _zod: { def } }) => 'pattern' in def && def.pattern instanceof RegExp && def.pattern.ignoreCase,
  );
}

/** A pattern in a JSON Schema has no flags, so each range of letters gets its capitals beside it. */
function inBothCases(pattern: string): string {
  return pattern.replace(/[a-z]-[a-z]/g, (range) => range + range.toUpperCase());
}

/** Describes what may be written, so a field that has a default is optional. */
export function jsonSchemaOf(kind: KindName): object {
  const schema: z.ZodType = kinds[kind].schema;
  const { $schema, ...rest } = z.toJSONSchema(schema, {
    io: 'input',
    override({ zodSchema, jsonSchema }) {
      if (jsonSchema.pattern && ignoresCase(zodSchema)) jsonSchema.pattern = inBothCases(jsonSchema.pattern);
    },
  });
  const properties = {
    ...rest.properties,
    formatVersion: { type: 'integer', minimum: 1, maximum: formatVersionOf(kinds[kind]), default: 1 },
    embeddedAssets: {
      description:
        'The pictures and linked files that the document uses, in base64, each under its SHA-256 hash.',
      type: 'object',
      additionalProperties: { type: 'string' },
    },
  };
  return { $schema, title: `Levelwright ${kind}`, ...rest, properties };
}
