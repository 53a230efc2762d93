import { z } from 'zod';
import type { DocumentBody } from '../documents/documents.ts';
import { kitSettingsShape } from '../kinds/kit/settings.ts';
import type { Assets } from '../model/asset.ts';
import { MAX_TILE_SIZE } from './shared/limits.ts';

export const tileSizeSchema = z.int().min(1).max(MAX_TILE_SIZE).optional();

const fileSchema = z.object({ name: z.string(), base64: z.string() });

export const readSchema = z.object({
  file: fileSchema,
  /** Tilesets, templates and level files that came with it, each named by the path that leads to it. */
  companions: z.array(fileSchema).default([]),
  layers: z.array(z.string()).optional(),
  tileSize: tileSizeSchema,
  /** Where tiles lie on each other, it decides which one counts. */
  legend: z.array(z.tuple([z.string(), z.string()])).optional(),
});

const documentSchema = z.object({ name: z.string(), body: z.custom<DocumentBody>() });

const styleSchema = z.object(kitSettingsShape).optional();

const ownSettingsSchema = z.object({ ending: z.string(), tileSize: tileSizeSchema, style: styleSchema });

export const writeSchema = z.object({
  content: z.union([
    /** The name is the file's, with its ending. */
    z.object({ document: documentSchema }),
    z.object({
      documents: z.array(documentSchema.extend({ own: ownSettingsSchema.optional() })),
      formats: z.array(z.string()),
      scores: z.boolean(),
    }),
  ]),
  /** By id: the documents that the packs among the content follow. */
  followed: z.array(z.tuple([z.string(), documentSchema.shape.body])).optional(),
  tileSize: tileSizeSchema,
  style: styleSchema,
  /** Those that the documents refer to. Only the host can send them, since they do not travel as JSON. */
  assets: z.custom<Assets>((value) => value instanceof Map).optional(),
  /** If there are several files, they are packed into an archive of this name. */
  archive: z.string().optional(),
});

export type WireFile = z.output<typeof fileSchema>;
export type ReadRequest = z.output<typeof readSchema>;
export type WriteRequest = z.output<typeof writeSchema>;
