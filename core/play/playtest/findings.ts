import { Random } from '../../base/random.ts';
import { capitalised } from '../../base/words.ts';
import { fullHealthOf } from '../health.ts';
import type { PlayEntity, PlayEvent } from '../simulation.ts';
import { deathFindings } from './death-findings.ts';
import type { Finding, TracedResult } from './finding.ts';
import { HABITS } from './personas.ts';
import type { Testbed } from './testbed.ts';

/** Each boss costs a search of its own. */
const MOST_BOSSES = 8;

/** The enemies that are called bosses. If none is, the one that hits harder than all the others. */
function bossesOf(entities: readonly PlayEntity[]): { entity: number; isNamed: boolean }[] {
  const enemies = [...entities.keys()].filter((entity) => entities[entity].role === 'enemy');
  const named = enemies.filter((entity) => entities[entity].isBoss || /boss\b/i.test(entities[entity].name));
  if (named.length > 0) return named.slice(0, MOST_BOSSES).map((entity) => ({ entity, isNamed: true }));
  const damageOf = (entity: number): number => entities[entity].combat?.damage?.[1] ?? 0;
  const [first, second] = enemies.sort((a, b) => damageOf(b) - damageOf(a));
  return enemies.length > 1 && damageOf(first) > damageOf(second) ? [{ entity: first, isNamed: false }] : [];
}

/** Whether a player who loses no other fight gets to the goal without meeting this entity. */
function canBePassed(testbed: Testbed, entity: number, checkpoint: () => void): boolean {
  const player = testbed.playerFor({ ...HABITS.survivor, shuns: entity }, 1, checkpoint);
  const health = fullHealthOf(testbed.simulation) ?? 1;
  const random = new Random(0);
  const events: PlayEvent[] = [];
  for (let leg = player(health, random); leg && events.at(-1)?.type !== 'won'; leg = leg.next(health, random))
    events.push(...leg.events);
  return events.at(-1)?.type === 'won' && !events.some((one) => one.type === 'met' && one.entity === entity);
}

function bossFindings(testbed: Testbed, results: readonly TracedResult[], checkpoint: () => void): Finding[] {
  const { entities } = testbed.simulation;
  const bosses = bossesOf(entities);
  return bosses
    .filter(({ entity }) => canBePassed(testbed, entity, checkpoint))
    .map(({ entity, isNamed }) => {
      const { name, place } = entities[entity];
      const subject = isNamed
        ? `${bosses.length > 1 ? 'This' : 'The'} boss`
        : `The strongest enemy, this ${name.toLowerCase()},`;
      const passer = results.find(({ wins, traces }) => wins > 0 && traces.met[entity] === 0);
      let run = 0;
      while (passer?.traces.lost[run] === run) run++;
      const example = passer && { persona: passer.persona, run };
      return { sentence: `${subject} can be walked past.`, isGrave: false, places: [place], example };
    });
}

function itemFindings(
  entities: readonly PlayEntity[],
  results: readonly TracedResult[],
  hasHealth: boolean,
): Finding[] {
  const total = (count: 'met' | 'metUnhurt', entity: number): number =>
    results.reduce((sum, { traces }) => sum + traces[count][entity], 0);
  function about(
    matches: (entity: PlayEntity, at: number) => boolean,
    plural: string,
    what: string,
  ): Finding[] {
    const found = entities.filter(matches);
    if (found.length === 0) return [];
    const [{ name, tally }] = found;
    const names = (found.every((other) => other.name === name) && tally?.endsWith('s') && tally) || plural;
    const subject = found.length === 1 ? `this ${name} is` : `these ${found.length} ${names} are`;
    const sentence = capitalised(`${subject.toLowerCase()} ${what}.`);
    // A run that meets it may be any, but if all of a persona's do, then its first does.
    const at = entities.indexOf(found[0]);
    const taker = results.find(({ runs, traces }) => traces.met[at] === runs);
    const example = taker && { persona: taker.persona, run: 0 };
    return [{ sentence, isGrave: false, places: found.map(({ place }) => place), example }];
  }
  const isWasted = ({ combat }: PlayEntity, at: number): boolean =>
    hasHealth &&
    Boolean(combat?.healing) &&
    total('met', at) > 0 &&
    total('metUnhurt', at) === total('met', at);
  return [
    ...about(isWasted, 'potions', 'always taken at full health'),
    ...about(({ role }, at) => role === 'treasure' && total('met', at) === 0, 'treasures', 'never taken'),
    ...about(({ role }, at) => role === 'healing' && total('met', at) === 0, 'potions', 'never used'),
  ];
}

/** What a designer would want to know of a playtest, the gravest first. */
export function findingsOf(
  testbed: Testbed,
  results: readonly TracedResult[],
  checkpoint: () => void,
): Finding[] {
  const { simulation } = testbed;
  return [
    ...deathFindings(results),
    ...bossFindings(testbed, results, checkpoint),
    ...itemFindings(simulation.entities, results, fullHealthOf(simulation) !== undefined),
  ];
}
