import { InputError } from '../../base/errors.ts';
import { isRecord } from '../../base/is-record.ts';
import { MAX_FILE_BYTES } from '../../base/limits.ts';
import { counted } from '../../base/words.ts';
import {
  assetHashesOf,
  parseDocument,
  withFormatVersion,
  type DocumentBody,
} from '../../documents/documents.ts';
import { assetHashOf, type Assets } from '../../model/asset.ts';
import { fromBase64, toBase64 } from '../shared/base64.ts';
import { oneLevel, type Format, type Imported } from '../shared/format.ts';
import { jsonBytes } from '../syntax/write-json.ts';

function isAsset(base64: unknown, hash: string): base64 is string {
  try {
    return typeof base64 === 'string' && assetHashOf(fromBase64(base64)) === hash;
  } catch {
    return false;
  }
}

function read({ embeddedAssets, ...json }: { embeddedAssets?: unknown }, name: string): Imported {
  const notes: string[] = [];
  const body = parseDocument(json, name, (note) => notes.push(note));
  const embedded = isRecord(embeddedAssets) ? embeddedAssets : {};
  const hashes = assetHashesOf(body);
  const assets: Record<string, string> = {};
  for (const hash of hashes.filter((wanted) => Object.hasOwn(embedded, wanted))) {
    const base64 = embedded[hash];
    if (!isAsset(base64, hash))
      throw new InputError(
        `${name}: at embeddedAssets.${hash}: the bytes are damaged, for they do not match their hash.`,
      );
    assets[hash] = base64;
  }
  const missing = hashes.length - Object.keys(assets).length;
  if (missing > 0)
    notes.push(
      `It lacks ${counted(missing, 'picture or linked file', 'pictures or linked files')} that the document uses.`,
    );
  return { body, notes, ...(missing < hashes.length && { assets }) };
}

/** A document as a file holds it: with its version, and with those of `assets` that it refers to. */
export function documentJson(body: DocumentBody, assets?: Assets): object {
  const embedded = assetHashesOf(body).flatMap((hash) => {
    const bytes = assets?.get(hash);
    return bytes ? [[hash, toBase64(bytes)] as const] : [];
  });
  return {
    ...withFormatVersion(body),
    ...(embedded.length > 0 && { embeddedAssets: Object.fromEntries(embedded) }),
  };
}

export const jsonFormat: Format = {
  name: 'Levelwright JSON',
  extensions: ['json'],
  openJson: (json, { name }) => ('kind' in json ? oneLevel(() => read(json as object, name)) : undefined),
  writer: {
    purpose: 'Everything, with nothing lost',
    accepts: () => true,
    // The schema puts the fields in its own order, whatever order the edits left them in.
    write(body, name, { assets }) {
      const bytes = jsonBytes(documentJson(parseDocument(body, name), assets));
      if (bytes.length <= MAX_FILE_BYTES) return [{ name, bytes }];
      throw new InputError(
        `${name}: with its pictures and linked files this would be larger than the ${MAX_FILE_BYTES / 2 ** 20} MB that can be imported again. Copy the document to another project instead.`,
      );
    },
  },
};
