import { countDifferences, WALL } from '../../../base/grid/grid.ts';
import { capitalised, counted, listed } from '../../../base/words.ts';
import { countedTiles, scoresOf } from '../../../model/genre.ts';
import { attainment, isSteered } from '../../../scoring/goals.ts';
import { describeBreaks } from '../../../scoring/rules/words.ts';
import { allGoalsOf, allScoresOf, originalScoresOf, type FoundMap } from '../problem/results.ts';
import type { SketchSetup } from '../problem/setup.ts';
import { LIKENESS_SCORE } from '../steering.ts';
import { NOTICEABLE, type Intent } from './intents.ts';

export interface Suggestion extends FoundMap {
  /** What it offers, in a few words. */
  readonly title: string;
  /** A sentence made from the map's measured differences from the sketch, so that it is always true. */
  readonly reason: string;
  /** The score that the title names, if any, and its change, which is negative where the goal lies lower. */
  readonly raises: { readonly score: string; readonly by: number } | null;
  /** How many tiles differ from the sketch. */
  readonly changed: number;
}

function describeEdits({ genre, original }: SketchSetup, cells: Uint8Array): string {
  const added = new Int32Array(128);
  const removed = new Int32Array(128);
  for (let index = 0; index < cells.length; index++)
    if (cells[index] !== original[index]) {
      added[cells[index]]++;
      removed[original[index]]++;
    }
  const tally = (code: number): [gained: number, lost: number] => [added[code], removed[code]];
  const [built, cleared] = tally(WALL);
  const moves: string[] = [];
  const additions: string[] = [];
  const removals: string[] = [];
  for (const tile of genre.tiles) {
    const [gained, lost] = tally(tile.symbol.charCodeAt(0));
    if (gained > 0 && lost > 0) moves.push(countedTiles(Math.min(gained, lost), tile));
    if (gained !== lost)
      (gained > lost ? additions : removals).push(countedTiles(Math.abs(gained - lost), tile));
  }
  if (built > 0) additions.push(counted(built, 'wall'));
  if (cleared > 0) removals.push(counted(cleared, 'wall'));
  const edits = Object.entries({ moves, adds: additions, removes: removals }).filter(
    ([, things]) => things.length > 0,
  );
  return `It ${edits.map(([verb, things]) => `${verb} ${listed(things)}`).join('; ')}.`;
}

/** An approach is named only if the map bears it out. */
function titleOf(
  setup: SketchSetup,
  cells: Uint8Array,
  approach: Exclude<Intent, number> | 'Repair',
  gain: number,
): string {
  const walls = cells.some((code, index) => (code === WALL) !== (setup.original[index] === WALL));
  const specials = cells.some(
    (code, index) => code !== setup.original[index] && code !== WALL && setup.original[index] !== WALL,
  );
  const untrue = (approach === 'Same walls' && walls) || (approach === 'Only walls' && specials);
  return untrue || (approach === 'All round' && gain < NOTICEABLE) ? 'Variation' : approach;
}

/** `intent` is what the search set out to do, or null for a new layout. */
export function describeSuggestion(
  setup: SketchSetup,
  cells: Uint8Array,
  found: FoundMap,
  intent: Intent | 'Repair' | null,
): Suggestion {
  const { genre, broken, model } = setup;
  const { breaks } = found;
  const { playable } = setup.evaluation;
  const goals = allGoalsOf(setup);
  const before = originalScoresOf(setup);
  const scores = allScoresOf(found);
  const changed = countDifferences(cells, setup.original);
  const moved = [...scoresOf(genre), ...(model ? [LIKENESS_SCORE] : [])].map(({ id, name }, at) => ({
    id,
    name,
    by: scores[id] - before[id],
    gain: isSteered(goals[at]) ? attainment(goals[at], scores[id]) - attainment(goals[at], before[id]) : 0,
  }));
  const improved = moved.filter(
    ({ id, gain, by }) =>
      gain > 0 && Math.abs(by) >= NOTICEABLE && scores[id].toFixed(2) !== before[id].toFixed(2),
  );
  const target = typeof intent === 'number' && improved.includes(moved[intent]) ? moved[intent] : undefined;
  const best = target ?? improved.sort((a, b) => b.gain - a.gain).at(0);

  const claims = playable ? [] : ['makes the map playable'];
  if (broken.length > 0 && breaks.length === 0) claims.push(`mends ${counted(broken.length, 'broken rule')}`);
  if (intent === null) claims.push(`changes ${counted(changed, 'tile')} for a new layout`);
  if (best)
    claims.push(
      `${best.by > 0 ? 'raises' : 'lowers'} ${best.name.toLowerCase()} from ${before[best.id].toFixed(2)} to ${scores[best.id].toFixed(2)}`,
    );
  if (claims.length === 0) claims.push(`changes ${counted(changed, 'tile')}`);

  const gain = moved.reduce((sum, score) => sum + score.gain, 0);
  const close =
    typeof intent === 'string' ? titleOf(setup, cells, intent, gain) : (target?.name ?? 'Variation');
  return {
    ...found,
    title: intent === null ? 'Something new' : playable ? close : 'Repair',
    reason: `${capitalised(listed(claims))}.${intent === null ? '' : ` ${describeEdits(setup, cells)}`}${breaks.length > 0 ? ` ${describeBreaks(breaks)}` : ''}`,
    raises: target && playable ? { score: target.id, by: target.by } : null,
    changed,
  };
}
