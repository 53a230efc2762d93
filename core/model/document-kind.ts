import type { z } from 'zod';
import type { HandWork } from './hand-work.ts';
import type { TileMap } from './tile-map.ts';

/** A document as plain JSON, of any version, that no schema has checked. */
export type RawDocument = Readonly<Record<string, unknown>>;

/** All that the store, the undo history and the document list need to know about a kind of document. */
export interface DocumentKind<Body> {
  /** It also declares what the kind refers to: wherever it holds `sourceSchema` or `assetHashSchema`. */
  readonly schema: z.ZodType<Body>;
  /**
   * The first step takes version 1 to 2, and so on. A new optional field needs none. A released step never changes,
   * and each needs an example in `tests/fixtures/migrations`.
   */
  readonly migrations?: readonly ((older: RawDocument) => RawDocument)[];
  /** A few words, such as "Strategy · 16 × 16". */
  summary(body: Body): string;
  /** An SVG image. It is drawn at every save, so it must be quick and small. */
  thumbnail(body: Body): string;
  /** How many tiles, tasks, rules or rooms it has, for sorting. */
  size(body: Body): number;
  /** From 0 to 1, for sorting. Null where there is none, or where it would cost too much to find at every save. */
  score(body: Body): number | null;
  /** The part that documents made from this one depend on. Moving a node on the canvas, say, outdates nothing. */
  essence(body: Body): unknown;
  /** For kinds in which generators replace content. */
  handWork?(body: Body): HandWork[];
  /** For kinds that can be laid flat. */
  tileMaps?(body: Body): TileMap[];
}
