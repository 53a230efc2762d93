import { UnmetError } from '../base/errors.ts';
import { fingerprint } from '../base/fingerprint.ts';
import type { PackPlace } from '../kinds/pack/pack.ts';
import { measurePlay } from '../play/playtest/measure.ts';
import { fingerprintOf, type DocumentBody } from './documents.ts';
import { isPlayable } from './playable.ts';
import { testbedOf } from './playtest.ts';

/** The ids of the project's documents that these packs' places follow. */
export function followedIds(bodies: readonly DocumentBody[]): string[] {
  const places = bodies.flatMap((body) => (body.kind === 'pack' ? body.places : []));
  return [...new Set(places.flatMap(({ source }) => source?.id ?? []))];
}

function followed(place: PackPlace, level: DocumentBody | undefined): PackPlace {
  const { measured, advice, source, ...rest } = place;
  if (!source || !level || !isPlayable(level) || fingerprint(level) === fingerprint(place.level))
    return place;
  const current = { ...rest, level, source: { ...source, fingerprint: fingerprintOf(level) } };
  try {
    const { difficulty, length } = measurePlay(testbedOf(level));
    return {
      ...current,
      measured: { difficulty: Math.round(10_000 * difficulty) / 10_000, length: Math.round(length) },
    };
  } catch (error) {
    if (error instanceof UnmetError) return { ...current, advice: error.message };
    throw error;
  }
}

/** A pack with its added and edited levels as their documents are now, and measured again. Any other body stays. */
export function withFollowedLevels(
  body: DocumentBody,
  bodies: ReadonlyMap<string, DocumentBody>,
): DocumentBody {
  if (body.kind !== 'pack') return body;
  return { ...body, places: body.places.map((place) => followed(place, bodies.get(place.source?.id ?? ''))) };
}
