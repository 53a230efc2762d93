import { deltaBetween } from '../../../../core/base/delta.ts';
import { InputError, UnmetError } from '../../../../core/base/errors.ts';
import { counted } from '../../../../core/base/words.ts';
import { assetHashesOf } from '../../../../core/documents/documents.ts';
import type { Assets } from '../../../../core/model/asset.ts';
import type { RecoveryOffer } from '../../../api.ts';
import { backupsOf, type Backup } from '../backups.ts';
import { createProjectFile } from '../project-file.ts';
import { Project, type NewDocument } from '../project.ts';
import type { PastVersion } from '../tables/versions.ts';
import { attempt, NOTHING, salvage, type Remains, type Salvage } from './salvage.ts';

interface Recovered {
  readonly document?: NewDocument;
  readonly isBinned: boolean;
  /** What could not be kept as it was, as sentences. */
  readonly losses: string[];
}

/** How many documents a backup has, or nothing if its file is damaged. */
export function documentsInBackup({ path }: Backup): number | undefined {
  return attempt(() => Project.open(path, { readOnly: true }).closeAfter((backup) => backup.list().length));
}

function newestSoundBackup(path: string): (Backup & { documents: number }) | undefined {
  for (const backup of backupsOf(path)) {
    const documents = documentsInBackup(backup);
    if (documents !== undefined) return { ...backup, documents };
  }
  return undefined;
}

const isSameVersion = (a: Omit<PastVersion, 'body'>, b: Omit<PastVersion, 'body'>): boolean =>
  a.savedAt === b.savedAt && a.name === b.name;

/** Newest first. A backup's body joins them if the damaged file holds a later one. */
function mergedVersions(found?: Remains, old?: Remains): PastVersion[] {
  const own = found?.versions ?? [];
  const others = (old?.versions ?? []).filter((version) => !own.some((one) => isSameVersion(one, version)));
  if (found?.body && old?.body && deltaBetween(old.body, found.body))
    others.unshift({ name: 'From the backup', savedAt: old.entry?.updatedAt ?? 0, body: old.body });
  return [...own, ...others].sort((a, b) => b.savedAt - a.savedAt);
}

function historyLosses({ lostVersions }: Remains, kept: readonly PastVersion[]): string[] {
  if (lostVersions === null) return ['some of its history may be lost.'];
  const lost = lostVersions.filter((version) => !kept.some((one) => isSameVersion(one, version)));
  const unnamed = lost.filter(({ name }) => name === null).length;
  return [
    ...lost.flatMap(({ name }) => (name === null ? [] : `its version "${name}" could not be read.`)),
    ...(unnamed > 0 ? [`${counted(unnamed, 'automatic version')} could not be read.`] : []),
  ];
}

/** One document, from what is `found` in the damaged file and its `old` self in the backup. */
function merged(found: Remains | undefined, old: Remains | undefined, assets: Assets): Recovered {
  const entry = found?.entry ?? old?.entry;
  const versions = mergedVersions(found, old);
  const newest = versions.at(0);
  const isBackupNewer = old?.body !== undefined && (old.entry?.updatedAt ?? 0) >= (newest?.savedAt ?? 0);
  const body = found?.body ?? (isBackupNewer ? old.body : newest?.body);
  const name = entry?.name ?? `Recovered ${body?.kind ?? 'document'}`;
  const isBinned = Boolean(entry?.deletedAt);
  const title = entry || body ? `"${name}"${isBinned ? ' (in the bin)' : ''}` : 'A document and its name';
  if (!body) return { isBinned, losses: [`${title} could not be read, and is lost.`] };

  const losses: string[] = [];
  if (found && !found.body)
    losses.push(
      `it could not be read, so it is as ${isBackupNewer ? 'the backup' : 'its newest readable version'} has it.`,
    );
  if (found?.isAltered) losses.push('it is not quite what was saved. Look it over.');
  if (!entry) losses.push('its name could not be read.');
  if (found) losses.push(...historyLosses(found, versions));
  const lacking = assetHashesOf(body).filter((hash) => !assets.has(hash)).length;
  if (lacking > 0) losses.push(`${lacking} of its pictures and linked files could not be read.`);
  return {
    document: { id: entry?.id, name, folder: entry?.folder, tags: entry?.tags, body, versions, assets },
    isBinned,
    losses: losses.map((loss) => `${title}: ${loss}`),
  };
}

function mergedDocuments(damaged: Salvage, backup: Salvage): Recovered[] {
  const assets = new Map([...backup.assets, ...damaged.assets]);
  const unmatched = new Map(backup.documents.map((old) => [old.entry?.id, old]));
  const recovered = damaged.documents.map((found) => {
    const byNumber = (old: Remains): boolean =>
      old.number === found.number && (!found.body || old.body?.kind === found.body.kind);
    const id = (found.entry ?? backup.documents.find(byNumber)?.entry)?.id;
    const old = id === undefined ? undefined : unmatched.get(id);
    unmatched.delete(id);
    return merged(found, old, assets);
  });
  return [...recovered, ...[...unmatched.values()].map((old) => merged(undefined, old, assets))];
}

export function recoveryOffer(path: string): RecoveryOffer {
  const backup = newestSoundBackup(path);
  const damaged = salvage(path);
  return {
    backup: backup ? { madeAt: backup.madeAt, documents: backup.documents } : null,
    readable: damaged.documents.filter(({ body, versions }) => body ?? versions.length > 0).length,
    losses: mergedDocuments(damaged, backup ? salvage(backup.path) : NOTHING).flatMap(({ losses }) => losses),
  };
}

function fill(project: Project, recovered: readonly Recovered[]): void {
  // Those of the bin go first, so that they take no name away from the others.
  const inOrder = [
    ...recovered.filter(({ isBinned }) => isBinned),
    ...recovered.filter(({ isBinned }) => !isBinned),
  ];
  for (const { document, isBinned } of inOrder) {
    if (!document) continue;
    const isIdTaken = document.id !== undefined && project.find(document.id) !== undefined;
    const { id } = project.add(isIdTaken ? { ...document, id: undefined } : document);
    if (isBinned) project.refile(id, { deleted: true });
  }
}

/**
 * Makes a new project from the newest sound backup and, unless `backupOnly`, all that can still be read from `path`:
 * documents, history, the bin and assets. Returns a sentence for each thing that it could not keep as it was.
 */
export function recover(path: string, target: string, { backupOnly = false } = {}): string[] {
  const backup = newestSoundBackup(path);
  const recovered = mergedDocuments(
    backupOnly ? NOTHING : salvage(path),
    backup ? salvage(backup.path) : NOTHING,
  );
  const losses = recovered.flatMap((one) => one.losses);
  if (!backup && !recovered.some(({ document }) => document))
    throw new UnmetError(
      [`${path}: there is no sound backup, and no document can be read.`, ...losses].join(' '),
    );
  const isMade = createProjectFile(target, (scratch) =>
    Project.open(scratch, { backups: false }).closeAfter((project) =>
      project.file.write(() => fill(project, recovered)),
    ),
  );
  if (!isMade) throw new InputError(`${target}: this file exists already. Choose another name.`);
  return losses;
}
