import { z } from 'zod';

/** What was left open when a map was read from a file, and must be said beside every verdict on it. */
export const DOUBTS = ['guessedWalls', 'notSquare', 'openDoors'] as const;
export const doubtsSchema = z.array(z.enum(DOUBTS)).max(DOUBTS.length);

export type Doubt = (typeof DOUBTS)[number];

export const DOUBT_SENTENCES: Readonly<Record<Doubt, string>> = {
  guessedWalls: 'The walls were guessed, since the file has no collision data.',
  notSquare: 'The map is hexagonal or staggered, and only steps on a square grid can be followed.',
  openDoors:
    'Some doors that are locked in the game count as open here, since the genre has no key for them.',
};

/** A verdict such as "Playable", made no stronger than the reading allows. */
export function qualified(verdict: string, doubts: readonly Doubt[] = []): string {
  if (doubts.includes('notSquare')) return 'No verdict';
  const conditions = [
    ...(doubts.includes('guessedWalls') ? ['the walls were guessed right'] : []),
    ...(doubts.includes('openDoors') ? ['its locked doors can be opened'] : []),
  ];
  return conditions.length > 0 ? `${verdict.replace(/\.$/, '')}, if ${conditions.join(' and ')}` : verdict;
}
