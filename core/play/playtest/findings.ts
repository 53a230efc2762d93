import { capitalised, counted } from '../../base/words.ts';
import type { Place, PlayEntity } from '../simulation.ts';
import { HABITS } from './personas.ts';
import type { PersonaResult } from './summary.ts';
import type { Traces } from './traces.ts';

export type TracedResult = PersonaResult & { readonly traces: Traces };

/** A sentence about some places of the level. */
export interface Finding {
  readonly sentence: string;
  readonly places: readonly Place[];
}

const TENTHS = ['', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];
/** Deaths at one place are worth a sentence from this share of a persona's runs. */
const NOTABLE_SHARE = 0.1;

function shareOfPlayers(share: number, plural: string): string {
  const tenths = Math.round(10 * share);
  if (tenths < 10) return capitalised(`${TENTHS[tenths]} in ten ${plural}`);
  return `${share === 1 ? 'All' : 'Nearly all'} ${plural}`;
}

function deathFindings({ persona, runs, traces: { deaths, gaveUp } }: TracedResult): Finding[] {
  const { plural } = HABITS[persona];
  const worst = deaths.slice(0, 1).filter((death) => death.runs / runs >= NOTABLE_SHARE);
  return [
    ...worst.map((death) => {
      const verb = Math.round((10 * death.runs) / runs) === 1 ? 'dies' : 'die';
      return {
        sentence: `${shareOfPlayers(death.runs / runs, plural)} ${verb} at this ${death.cause}.`,
        places: [death],
      };
    }),
    ...(gaveUp === runs ? [{ sentence: `${capitalised(plural)} find no way to the goal.`, places: [] }] : []),
  ];
}

/** What a designer would want to know of a playtest, the gravest first. */
export function findingsOf(entities: readonly PlayEntity[], results: readonly TracedResult[]): Finding[] {
  const total = (read: (traces: Traces) => number[], entity: number): number =>
    results.reduce((sum, { traces }) => sum + read(traces)[entity], 0);
  const met = (entity: number): number => total((traces) => traces.met, entity);
  function about(matches: (entity: PlayEntity, at: number) => boolean, one: string, many: string): Finding[] {
    const found = entities.filter(matches);
    if (found.length === 0) return [];
    const isOneKind = found.every(({ name }) => name === found[0].name);
    const names = counted(found.length, '', (isOneKind && found[0].tally?.toLowerCase()) || 'things');
    const sentence =
      found.length === 1 ? `This ${found[0].name.toLowerCase()} ${one}.` : `These ${names} ${many}.`;
    return [{ sentence, places: found.map(({ place }) => place) }];
  }
  const mostDamage = ({ combat }: PlayEntity): number => combat?.damage?.[1] ?? 0;
  const strongest = entities.reduce((most, entity) => Math.max(most, mostDamage(entity)), 0);
  const hasBoss =
    entities.filter((entity) => mostDamage(entity) === strongest).length === 1 &&
    entities.filter(mostDamage).length > 1;
  const isPassed = (at: number): boolean => results.some(({ wins, traces }) => wins > traces.met[at]);
  return [
    ...results.flatMap(deathFindings),
    ...about(
      (entity, at) => hasBoss && mostDamage(entity) === strongest && isPassed(at),
      'is the strongest enemy, and can be walked past',
      '',
    ),
    ...about(
      ({ combat }, at) =>
        Boolean(combat?.healing) &&
        strongest > 0 &&
        met(at) > 0 &&
        total((traces) => traces.metUnhurt, at) === met(at),
      'is always taken at full health',
      'are always taken at full health',
    ),
    ...about(({ role }, at) => role === 'treasure' && met(at) === 0, 'is never taken', 'are never taken'),
    ...about(({ role }, at) => role === 'healing' && met(at) === 0, 'is never used', 'are never used'),
  ];
}
