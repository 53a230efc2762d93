import { codeOf, FLOOR, WALL, type Size } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { roleOf } from '../../../model/entity-types.ts';
import type { Genre, SpecialTile } from '../../../model/genre.ts';
import { ABILITIES } from '../../../model/movement-profile.ts';
import { pickupLook, profileOf } from '../../../model/side-view-genre.ts';
import type { Range } from '../element.ts';
import { platformer } from '../platformer/game.ts';
import { TILES } from '../platformer/tiles.ts';
import { countRules } from '../rules/faults.ts';
import type { Rule } from '../rules/schema.ts';
import { fillRequestOf, stageWith } from '../search/request.ts';
import { sizeProblem } from '../stage.ts';
import { draw, drawnStage } from './draw.ts';

// Side-view sketches are composed as stages, and then written in their genre's tiles.

/** For the search that steps in if a composition breaks a count. */
const EVALUATIONS = 300;

/** By the symbol of a stage's tile: the genre's tile that does the same, and the element that would lay it. */
function counterpartsIn(genre: Genre) {
  const find = (matches: (tile: SpecialTile) => boolean) => genre.tiles.find(matches);
  const role = (wanted: string) => find((tile) => roleOf(genre, tile) === wanted);
  const terrain = (wanted: string) => find((tile) => tile.terrain === wanted);
  return new Map<string, { tile?: SpecialTile; element?: string }>([
    ['A', { tile: role('start') }],
    ['Z', { tile: role('goal') }],
    ['E', { tile: role('enemy'), element: 'enemy' }],
    ['o', { tile: role('treasure'), element: 'coin' }],
    ['x', { tile: role('hazard'), element: 'spikes' }],
    ['-', { tile: find(({ passage }) => passage === 'up'), element: 'ledge' }],
    ['H', { tile: terrain('ladder'), element: 'ladder' }],
    ['~', { tile: terrain('water'), element: 'water' }],
    ['^', { tile: genre.movement && terrain('spring'), element: 'spring' }],
    ['C', { tile: terrain('checkpoint'), element: 'checkpoint' }],
    ...ABILITIES.map(
      (one) => [pickupLook(one).symbol, { tile: find(({ ability }) => ability === one) }] as const,
    ),
  ]);
}

export function inGenreTiles(genre: Genre, cells: Uint8Array): Uint8Array {
  const counterparts = counterpartsIn(genre);
  const codes = new Uint8Array(256);
  for (const { symbol, passable } of TILES) {
    const own = counterparts.get(symbol)?.tile;
    codes[codeOf(symbol)] = own ? codeOf(own.symbol) : passable ? FLOOR : WALL;
  }
  return cells.map((code) => codes[code]);
}

/**
 * A composed and proven side view, or null for a size that no stage has. `enemies` is how many there may be, and
 * `needed` has the symbols of the ground that it must have, such as a ladder.
 */
export function drawSideView(
  genre: Genre,
  size: Size,
  random: Random,
  checkpoint: () => void,
  enemies?: Range,
  { demand, needed = [] }: { demand?: number; needed?: readonly string[] } = {},
): Uint8Array | null {
  if (sizeProblem(platformer, size)) return null;
  const lacking = [...counterpartsIn(genre).values()].flatMap(({ tile, element }): Rule[] => {
    if (!element || !tile) return element ? countRules(element, [0, 0]) : [];
    return needed.includes(tile.symbol) ? [{ rule: 'atLeast', type: element, count: 1 }] : [];
  });
  const plain = drawnStage(platformer, size);
  const counted = enemies ? countRules('enemy', enemies) : [];
  const rules = [
    ...plain.rules.filter((rule) => !('count' in rule)),
    ...lacking,
    ...counted,
    ...countRules('flier', [0, 0]),
  ];
  const request = fillRequestOf(platformer, { ...plain, rules, movement: profileOf(genre) });
  const loose = draw({ ...request, demand }, EVALUATIONS, { random, checkpoint });
  return inGenreTiles(genre, platformer.build(stageWith(request, loose)).tiles.cells);
}
