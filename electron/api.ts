import { z } from 'zod';
import { MAX_NAME_LENGTH, MAX_TAGS } from '../core/base/limits.ts';
import { jobNames } from '../core/catalogue/registry.ts';
import type { DocumentBody, KindName } from '../core/documents/documents.ts';
import { assetHashSchema } from '../core/model/asset.ts';
import { fileRequests, type FileReplies } from './file-api.ts';
import { linkRequests, type LinkReplies } from './link-api.ts';

export interface ProjectEntry {
  readonly path: string;
  readonly name: string;
  readonly modifiedAt: number;
}

export interface DocumentEntry {
  readonly id: string;
  readonly kind: KindName;
  readonly name: string;
  /** Empty at the top. */
  readonly folder: string;
  readonly tags: readonly string[];
  /** New at every save, so that a save can tell whether it builds on the latest one. */
  readonly revision: string;
  readonly updatedAt: number;
  /** When it went into the bin. */
  readonly deletedAt: number | null;
  readonly summary: string;
  readonly size: number;
  readonly score: number | null;
  readonly fingerprint: string;
  /** The ids of the documents that it was made from. */
  readonly sources: readonly string[];
}

export interface StoredDocument<Body = DocumentBody> extends DocumentEntry {
  readonly body: Body;
  /** What the designer should know on opening it, as sentences. */
  readonly warnings?: readonly string[];
}

export interface VersionEntry {
  readonly id: number;
  readonly name: string | null;
  readonly savedAt: number;
}

export interface Replacement {
  /** Tells one replacement from the next. */
  readonly token: string;
  /** Where the version that was open is kept. Null if it was overwritten in place. */
  readonly rescuedAs: string | null;
}

export interface ProjectChanges {
  readonly commit: Commit;
  /** Whether `entries` is every document, and not only those that changed. */
  readonly whole: boolean;
  readonly entries: DocumentEntry[];
  /** How many documents there are, with the bin. */
  readonly total: number;
  readonly replacement: Replacement | null;
}

export interface RecoveryOffer {
  readonly backup: { readonly madeAt: number; readonly documents: number } | null;
  /** How many documents of the damaged file can still be read. */
  readonly readable: number;
  /** What recovering cannot keep as it was, as sentences. */
  readonly losses: readonly string[];
}

export interface BackupEntry {
  /** Its file's name. */
  readonly name: string;
  readonly madeAt: number;
  /** Null if the backup is damaged. */
  readonly documents: number | null;
}

const name = z.string().trim().min(1).max(MAX_NAME_LENGTH);
const inProject = z.object({ project: z.string() });
const ofDocument = inProject.extend({ id: z.string() });
const ofDocuments = inProject.extend({ ids: z.array(z.string()) });
const commit = z.object({ number: z.int(), token: z.string() });
const filing = z.object({
  id: z.string(),
  name: name.optional(),
  folder: z.string().trim().max(MAX_NAME_LENGTH).optional(),
  tags: z.array(name).max(MAX_TAGS).readonly().optional(),
  deleted: z.boolean().optional(),
});
const menuItem = z.object({
  id: z.string(),
  menu: z.string(),
  title: z.string(),
  /** As the window writes them, such as `Mod+ArrowLeft`. */
  keys: z.string().optional(),
  /** Whether the keys also work in a text field. */
  whileTyping: z.boolean().optional(),
  enabled: z.boolean(),
});

export type Commit = z.output<typeof commit>;
export type DocumentFiling = z.output<typeof filing>;
export type MenuItem = z.output<typeof menuItem>;

/** Every call that the window may make, with the shape of its one argument. Calls keep no state between them. */
export const requests = {
  start: z.object({}),
  setPreference: z.object({ key: z.string().max(2_000), value: z.json() }),
  /** While the user types in a field, the Edit menu must act on the text. */
  setMenu: z.object({ items: z.array(menuItem), typing: z.boolean() }),

  listProjects: z.object({}),
  latestProject: z.object({}),
  createProject: z.object({ name, examples: z.boolean() }),
  pickProject: z.object({}),
  copyProjectIn: z.object({ name: z.string(), base64: z.string() }),
  openProject: inProject,
  pollProject: inProject.extend({ since: commit.optional() }),
  saveProjectAs: inProject.extend({ name }),
  renameProject: inProject.extend({ name }),
  removeProject: inProject,
  listBackups: inProject,
  restoreBackup: inProject.extend({ backup: z.string() }),
  offerRecovery: inProject,
  recoverProject: inProject.extend({ backupOnly: z.boolean().default(false) }),

  readDocument: ofDocument,
  readThumbnail: ofDocument,
  /** `assets` came with an imported file, in base64 by hash. */
  addDocument: inProject.extend({
    name,
    body: z.unknown(),
    assets: z.record(assetHashSchema, z.string()).default({}),
  }),
  saveDocument: ofDocument.extend({ name: z.string(), revision: z.string(), body: z.unknown() }),
  refileDocuments: inProject.extend({ filings: z.array(filing) }),
  purgeDocuments: ofDocuments,
  copyDocuments: ofDocuments.extend({ to: z.string() }),
  listVersions: ofDocument,
  readVersion: ofDocument.extend({ version: z.int() }),
  keepVersion: ofDocument.extend({ name: name.nullable() }),
  nameVersion: ofDocument.extend({ version: z.int(), name: name.nullable() }),
  putAsset: inProject.extend({ base64: z.string() }),
  getAsset: inProject.extend({ hash: assetHashSchema }),

  runJob: z.object({ id: z.int(), name: z.enum(jobNames), input: z.unknown() }),
  cancelJob: z.object({ id: z.int() }),
  ...fileRequests,
  ...linkRequests,
};

/** A string is a project's path, and null means that a dialog was dismissed. */
export interface ProjectReplies {
  listProjects: ProjectEntry[];
  /** At the first launch it makes the starter project. */
  latestProject: string;
  createProject: string;
  pickProject: string | null;
  copyProjectIn: string;
  openProject: ProjectChanges;
  pollProject: ProjectChanges;
  saveProjectAs: { path: string; warning: string | null } | null;
  renameProject: string;
  /** Where its file lies now. */
  removeProject: string;
  listBackups: BackupEntry[];
  restoreBackup: void;
  offerRecovery: RecoveryOffer;
  recoverProject: string;
}

export interface DocumentReplies {
  readDocument: StoredDocument;
  readThumbnail: string;
  addDocument: DocumentEntry;
  /** Its id differs from the request's when the save clashed with another and was kept as a new document. */
  saveDocument: DocumentEntry;
  refileDocuments: DocumentEntry[];
  purgeDocuments: void;
  copyDocuments: DocumentEntry[];
  listVersions: VersionEntry[];
  readVersion: DocumentBody;
  keepVersion: void;
  nameVersion: void;
  /** The asset's hash. */
  putAsset: string;
  /** In base64. Null if the project lacks it. */
  getAsset: string | null;
}

export interface Replies extends ProjectReplies, DocumentReplies, FileReplies, LinkReplies {
  start: { desktop: boolean; library: string; preferences: Record<string, unknown> };
  setPreference: void;
  setMenu: void;
  /** Answers when the job ends. */
  runJob: void;
  cancelJob: void;
}

export type Call = keyof typeof requests;
export type Api = { [Name in Call]: (request: z.input<(typeof requests)[Name]>) => Promise<Replies[Name]> };
export type Handlers = {
  [Name in Call]: (request: z.output<(typeof requests)[Name]>) => Replies[Name] | Promise<Replies[Name]>;
};

/** What the host tells the window unasked. */
export interface Events {
  jobResult(id: number, result: unknown): void;
  jobProgress(id: number, done: number, total: number): void;
  workerLost(cause: string): void;
  runCommand(id: string): void;
  showProject(path: string): void;
}

/** A two-way line for text: Electron's IPC or a WebSocket. */
export interface Channel {
  post(message: string): void;
  listen(receive: (message: string) => void): void;
}
