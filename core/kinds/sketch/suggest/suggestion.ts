import { countDifferences, toRows, WALL, withCells } from '../../../base/grid/grid.ts';
import { capitalised, counted, listed } from '../../../base/words.ts';
import { countedTiles, scoresOf } from '../../../model/genre.ts';
import { evaluate, type Scores } from '../../../scoring/evaluate.ts';
import { attainment, isSteered } from '../../../scoring/goals.ts';
import type { SketchSetup } from '../search/setup.ts';
import { NOTICEABLE, type Intent } from './improve.ts';

export interface Suggestion {
  readonly rows: string[];
  readonly scores: Scores;
  /** What it offers, in a few words. */
  readonly title: string;
  /** A sentence made from the map's measured differences from the sketch, so that it is always true. */
  readonly reason: string;
  /** The score that the title names, if any, and its change, which is negative where the goal lies lower. */
  readonly raises: { readonly score: string; readonly by: number } | null;
  /** How many tiles differ from the sketch. */
  readonly changed: number;
}

function describeEdits({ genre, drawn }: SketchSetup, cells: Uint8Array): string {
  const tally = (code: number): [added: number, removed: number] => {
    let added = 0;
    let removed = 0;
    cells.forEach((cell, index) => {
      if (cell === code && drawn[index] !== code) added++;
      if (cell !== code && drawn[index] === code) removed++;
    });
    return [added, removed];
  };
  const [built, cleared] = tally(WALL);
  const moves: string[] = [];
  const additions: string[] = [];
  const removals: string[] = [];
  for (const tile of genre.tiles) {
    const [added, removed] = tally(tile.symbol.charCodeAt(0));
    if (added > 0 && removed > 0) moves.push(countedTiles(Math.min(added, removed), tile));
    if (added !== removed)
      (added > removed ? additions : removals).push(countedTiles(Math.abs(added - removed), tile));
  }
  if (built > 0) additions.push(counted(built, 'wall'));
  if (cleared > 0) removals.push(counted(cleared, 'wall'));
  const edits = Object.entries({ moves, adds: additions, removes: removals }).filter(
    ([, things]) => things.length > 0,
  );
  return `It ${edits.map(([verb, things]) => `${verb} ${listed(things)}`).join('; ')}.`;
}

/** A manner is named only if the map bears it out. */
function titleOf(
  setup: SketchSetup,
  cells: Uint8Array,
  manner: Exclude<Intent, number>,
  gain: number,
): string {
  const walls = cells.some((code, index) => (code === WALL) !== (setup.drawn[index] === WALL));
  const specials = cells.some(
    (code, index) => code !== setup.drawn[index] && code !== WALL && setup.drawn[index] !== WALL,
  );
  const untrue = (manner === 'Same walls' && walls) || (manner === 'Only walls' && specials);
  return untrue || (manner === 'All round' && gain < NOTICEABLE) ? 'Variation' : manner;
}

/** `intent` is what the search set out to do, or null for a new layout. */
export function describeSuggestion(setup: SketchSetup, cells: Uint8Array, intent: Intent | null): Suggestion {
  const { genre, goals } = setup;
  const grid = withCells(setup, cells);
  const { scores } = evaluate(genre, grid);
  const { scores: before, playable } = setup.evaluation;
  const changed = countDifferences(cells, setup.drawn);
  const moved = scoresOf(genre).map(({ id, name }, at) => ({
    id,
    name,
    by: scores[id] - before[id],
    gain: isSteered(goals[at]) ? attainment(goals[at], scores[id]) - attainment(goals[at], before[id]) : 0,
  }));
  const improved = moved.filter(({ gain, by }) => gain > 0 && Math.abs(by) >= NOTICEABLE);
  const target = typeof intent === 'number' && improved.includes(moved[intent]) ? moved[intent] : undefined;
  const best = target ?? improved.sort((a, b) => b.gain - a.gain).at(0);

  const claims = playable ? [] : ['makes the map playable'];
  if (intent === null) claims.push(`changes ${changed} of ${counted(cells.length, 'tile')} for a new layout`);
  if (best)
    claims.push(
      `${best.by > 0 ? 'raises' : 'lowers'} ${best.name.toLowerCase()} from ${before[best.id].toFixed(2)} to ${scores[best.id].toFixed(2)}`,
    );
  if (claims.length === 0) claims.push(`changes ${counted(changed, 'tile')}`);

  const gain = moved.reduce((sum, score) => sum + score.gain, 0);
  const close =
    typeof intent === 'string' ? titleOf(setup, cells, intent, gain) : (target?.name ?? 'Variation');
  return {
    rows: toRows(grid),
    scores,
    title: intent === null ? 'Something new' : playable ? close : 'Repair',
    reason: `${capitalised(listed(claims))}.${intent === null ? '' : ` ${describeEdits(setup, cells)}`}`,
    raises: target && playable ? { score: target.id, by: target.by } : null,
    changed,
  };
}
