import { z } from 'zod';
import { fromRows } from '../../base/grid/grid.ts';
import { gridThumbnail } from '../../base/grid/thumbnail.ts';
import { counted } from '../../base/words.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { genreFields, MAX_TEMPLATE_SIDE, refineGenre } from '../../model/genre-schema.ts';
import { CUSTOM, type Genre } from '../../model/genre.ts';

const genreDocumentSchema = genreFields
  .omit({ id: true })
  .extend({ kind: z.literal('genre') })
  .superRefine(refineGenre);

export type GenreDocument = z.output<typeof genreDocumentSchema>;

/** In a project, a genre goes by the name of its document. */
export function genreFromDocument({ kind, ...fields }: GenreDocument, name = fields.name): Genre {
  return { ...fields, id: CUSTOM, name };
}

/** `example` is a map of the genre, which becomes its example map if it is small enough. */
export function genreDocumentOf({ id, ...fields }: Genre, example: readonly string[] = []): GenreDocument {
  const fits = example.length > 0 && Math.max(example.length, example[0].length) <= MAX_TEMPLATE_SIDE;
  return { kind: 'genre', ...fields, ...(fits && { template: [...example] }) };
}

export const genreKind: DocumentKind<GenreDocument> = {
  schema: genreDocumentSchema,
  summary: ({ tiles, measures }) =>
    `${counted(tiles.length, 'tile')} · ${counted(2 * measures.length, 'score')}`,
  thumbnail: ({ template, tiles }) => gridThumbnail(fromRows(template), tiles),
  size: ({ tiles }) => tiles.length,
  score: () => null,
  essence: ({ name, template, ...rules }) => rules,
};
