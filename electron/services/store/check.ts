import type { Database } from 'better-sqlite3';
import { messageOf } from '../../../core/base/errors.ts';
import { counted } from '../../../core/base/words.ts';
import { parseDocument } from '../../../core/documents/documents.ts';
import { refuseDamage } from './project-file.ts';
import type { AssetTable } from './tables/assets.ts';
import { bodyText, isIntact, parseOrNothing, selectRows } from './tables/rows.ts';
import { Versions } from './tables/versions.ts';

export const ALTERED =
  'It is damaged: what is stored is not what was saved. Look it over, or restore a version or a backup.';

function bodyProblems(database: Database, number: number, text: string, place: string): string[] {
  const raw = parseOrNothing(text);
  if (raw === undefined) return [`${place} is damaged and cannot be read.`];
  try {
    parseDocument(raw, place);
  } catch (error) {
    return [messageOf(error)];
  }
  return isIntact(database, number, text) ? [] : [`${place}: ${ALTERED}`];
}

function versionProblems(versions: Versions, present: unknown, place: string): string[] {
  const problems: string[] = [];
  let unnamed = 0;
  for (const [{ name }, state] of versions.readAll(present)) {
    if (state !== undefined) continue;
    if (name === null) unnamed++;
    else problems.push(`${place}: the version "${name}" is damaged and cannot be read.`);
  }
  if (unnamed > 0) problems.push(`${place}: ${counted(unnamed, 'automatic version')} cannot be read.`);
  return problems;
}

/** Checks every page, and then each body, version and asset, those in the bin too. */
export function problemsIn(database: Database, path: string, assets: AssetTable): string[] {
  refuseDamage(database, path, 'integrity_check');
  const soundAssets = new Set<string>();
  const isLost = (hash: string): boolean => {
    if (!soundAssets.has(hash) && assets.get(hash)) soundAssets.add(hash);
    return !soundAssets.has(hash);
  };
  // One transaction, so that another program's save cannot come between a body and its checksum.
  return database.transaction(() =>
    selectRows(database, 'true').flatMap(({ number, name, deletedAt }) => {
      const place = `${path}: "${name}"${deletedAt === null ? '' : ' (in the bin)'}`;
      const text = bodyText(database, number);
      const lost = assets.everUsedBy(number).filter(isLost).length;
      return [
        ...bodyProblems(database, number, text, place),
        ...versionProblems(new Versions(database, number), parseOrNothing(text), place),
        ...(lost > 0
          ? [
              `${place}: of its pictures and linked files, ${lost} ${lost === 1 ? 'is' : 'are'} missing or damaged.`,
            ]
          : []),
      ];
    }),
  )();
}
