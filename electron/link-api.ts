import { z } from 'zod';
import { assetHashSchema } from '../core/model/asset.ts';
import { MAX_LINKED_FILES, type Link } from '../core/model/link.ts';

const ofDocument = z.object({ project: z.string(), id: z.string() });
const token = z.string();

/**
 * The part of the contract that reaches a game's own files. The window never names a path to read: it holds tokens
 * for the files that the user picked on this computer, and the host remembers which document each was given to.
 */
export const linkRequests = {
  pickGameFile: z.object({}),
  /** Each is given out once, so that a reload does not ask again. */
  takeNamedGameFiles: z.object({ project: z.string() }),
  /** Those of this name that were picked before, or named on the command line. */
  knownGameFiles: z.object({ name: z.string() }),
  readGameFiles: z.object({ token }),
  keepLink: ofDocument.extend({ token }),
  pollLink: ofDocument,
  pickRoomFolder: z.object({}),
  /** `names` narrow down the room files of the kit's folder. */
  pollRooms: ofDocument.extend({ names: z.array(z.string()).max(MAX_LINKED_FILES).optional() }),
  /** `from` is what the file must still hold, or null for a new file. Paths start at the linked file's folder. */
  writeLink: ofDocument.extend({
    files: z
      .array(z.object({ path: z.string(), from: assetHashSchema.nullable(), asset: assetHashSchema }))
      .min(1)
      .max(MAX_LINKED_FILES),
  }),
};

export interface PickedFile {
  readonly token: string;
  readonly path: string;
}

/** How a linked file stands on disk. The project has been given all its assets. */
export type LiveLink = { readonly path: string } & (
  | { readonly files: Link['files']; readonly failure?: undefined }
  | { readonly files?: undefined; readonly failure: string }
);

/** How the room files of a kit's folder stand on disk. */
export interface LiveRooms {
  readonly folder: string;
  readonly rooms: readonly Link['files'][];
  /** Why the folder or some of its files cannot be read, as sentences. */
  readonly failures: readonly string[];
}

export interface LinkReplies {
  pickGameFile: PickedFile | null;
  /** `documents` are the ids of those in the project that are already linked to it. */
  takeNamedGameFiles: (PickedFile & { readonly documents: readonly string[] })[];
  knownGameFiles: PickedFile[];
  readGameFiles: { readonly path: string; readonly base64: string }[];
  keepLink: void;
  /** Null unless the user has picked this document's file on this computer. */
  pollLink: LiveLink | null;
  pickRoomFolder: PickedFile | null;
  /** Null unless the user has picked this kit's folder, or a file in it, on this computer. */
  pollRooms: LiveRooms | null;
  /** The first file that was written, so that a new map can be linked. */
  writeLink: PickedFile;
}
