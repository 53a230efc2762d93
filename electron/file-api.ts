import { z } from 'zod';
import { tileSizeSchema, type WireFile } from '../core/formats/requests.ts';

const ending = z.string().regex(/^([a-z]{1,12}=)?[a-z]{1,8}$/);

/** The window names a kind of place and never a path. `same` is wherever the last export of the same thing went. */
const place = z.enum(['download', 'library', 'pick', 'same']);

export const exportChoiceSchema = z.object({
  /** One ending for a document. For a project, see `BundleOptions`. */
  formats: z.array(ending).max(16),
  tileSize: tileSizeSchema,
  /** What a flat map is raised into 3D with: a shipped look's name, or a kit's id. */
  look: z.string().max(100).optional(),
  /** Whether a project's table of scores is written. */
  scores: z.boolean().default(false),
  /** Whether a project's export gives each document the format and tile size of its own last export. */
  ownSettings: z.boolean().optional(),
  place,
});

/** Without an id it is the whole project. */
const subject = { project: z.string(), id: z.string().optional() };

/** The part of the contract that moves documents to other programs' files. */
export const fileRequests = {
  /** `agreed` is the token of an earlier reply, once the user has agreed to replace the files that it named. */
  exportFiles: exportChoiceSchema.extend({ ...subject, agreed: z.string().optional() }),
  lastExport: z.object(subject),
};

export type ExportChoice = z.output<typeof exportChoiceSchema>;
export type Place = z.output<typeof place>;

export interface LastExport extends ExportChoice {
  /** Of the document's file or the project's folder. A download has none. */
  readonly path?: string;
}

export interface Exported {
  /** As in `LastExport`. */
  readonly path?: string;
  readonly download?: WireFile;
  readonly names: readonly string[];
  readonly notes: readonly string[];
  /** Set if nothing was written, because these files hold work that was done elsewhere. */
  readonly wouldReplace?: { readonly names: readonly string[]; readonly token: string };
}

export interface FileReplies {
  /** Null if the system's dialog was dismissed. */
  exportFiles: Exported | null;
  lastExport: LastExport | null;
}
