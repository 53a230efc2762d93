import { capitalised, listed } from '../../base/words.ts';
import type { Finding, TracedResult } from './finding.ts';
import { HABITS, PERSONAS } from './personas.ts';
import { isSameCulprit, type Death } from './traces.ts';

const TENTHS = ['', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];
/** Deaths at one place are worth a sentence from this share of a persona's runs. */
const NOTABLE_SHARE = 0.1;

interface Toll {
  readonly result: TracedResult;
  readonly death: Death;
  readonly share: number;
}

function wordsFor(share: number): string {
  const tenths = Math.round(10 * share);
  if (tenths < 10) return `${TENTHS[tenths]} in ten`;
  return share === 1 ? 'all' : 'nearly all';
}

const nameOf = (results: readonly TracedResult[]): string =>
  results.length === PERSONAS.length
    ? 'players'
    : listed(results.map(({ persona }) => HABITS[persona].plural));

function findingOf(sentence: string, { result, death }: Toll): Finding {
  const { x, y, z, firstRun } = death;
  return {
    sentence,
    isGrave: true,
    places: [{ x, y, z }],
    example: { persona: result.persona, run: firstRun },
  };
}

/** Personas that die alike at one place share a sentence. */
function notableFindings(tolls: readonly Toll[]): Finding[] {
  const notable = tolls.filter(({ share }) => share >= NOTABLE_SHARE);
  return notable.flatMap((toll) => {
    const words = wordsFor(toll.share);
    const alike = notable.filter(
      ({ death, share }) => isSameCulprit(death, toll.death) && wordsFor(share) === words,
    );
    if (alike[0] !== toll) return [];
    const results = [...new Set(alike.map(({ result }) => result))];
    const who = nameOf(results.sort((a, b) => PERSONAS.indexOf(a.persona) - PERSONAS.indexOf(b.persona)));
    const verb = words.startsWith('one') ? 'dies' : 'die';
    return [findingOf(`${capitalised(words)} ${who} ${verb} at this ${toll.death.cause}.`, toll)];
  });
}

/** Where runs are lost, the worst place first. */
export function deathFindings(results: readonly TracedResult[]): Finding[] {
  const tolls = results
    .flatMap((result) =>
      result.traces.deaths.map((death) => ({ result, death, share: death.runs / result.runs })),
    )
    .sort((a, b) => b.share - a.share);
  const stuck = results.filter(({ runs, traces }) => traces.gaveUp > 0 && traces.lost.length === runs);
  const notable = notableFindings(tolls);
  const mildest = tolls.slice(0, Number(notable.length === 0)).map((toll) => {
    const { result, death } = toll;
    const sentence = `The worst place is this ${death.cause}, which kills ${death.runs} of ${result.runs} ${nameOf([result])}.`;
    return { ...findingOf(sentence, toll), isGrave: false };
  });
  const noWay = { sentence: `The ${nameOf(stuck)} find no way to the goal.`, isGrave: true, places: [] };
  return [...(stuck.length > 0 ? [noWay] : []), ...notable, ...mildest];
}
