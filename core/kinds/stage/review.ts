import { codeOf, toRows, withCells, type Grid } from '../../base/grid/grid.ts';
import { capitalised } from '../../base/words.ts';
import { matchOf, rhythmOf, type Rhythm } from './fun.ts';
import type { BuiltStage, Crossing, Game, StagePlan } from './game.ts';
import { gameOf } from './games.ts';
import { faultsOf, type Fault } from './rules/faults.ts';
import { anyOf, countedElements, namedElements, sentenceOf } from './rules/words.ts';
import type { Stage } from './stage.ts';

/** All that is known of a stage once it is built and crossed. */
export interface Review {
  readonly layout: BuiltStage;
  readonly crossing: Crossing;
  readonly rhythm: Rhythm;
  /** How closely it follows the drawn curve, if there is one. */
  readonly match: number | null;
  readonly faults: readonly Fault[];
  /** 0 when every rule is met. */
  readonly distance: number;
}

export function review(stage: Stage, game: Game = gameOf(stage)): Review {
  const layout = game.build(stage);
  const crossing = game.cross(layout);
  return reviewOf(stage, layout, crossing, faultsOf(game, stage, stage.rules, layout, crossing));
}

/** Only for a stage that meets every rule. The crossing costs the most, so the other rules are checked before it. */
export function reviewIfSound(stage: Stage, game: Game): Review | undefined {
  const layout = game.build(stage);
  if (faultsOf(game, stage, stage.rules, layout, { blockages: [] }).length > 0) return undefined;
  const crossing = game.cross(layout);
  const isBlocked =
    crossing.blockages.length > 0 && faultsOf(game, stage, stage.rules, layout, crossing).length > 0;
  return isBlocked ? undefined : reviewOf(stage, layout, crossing, []);
}

function reviewOf(stage: Stage, layout: BuiltStage, crossing: Crossing, faults: readonly Fault[]): Review {
  const rhythm = rhythmOf(crossing.challenge, stage.pacing);
  return {
    layout,
    crossing,
    rhythm,
    match: stage.curve ? matchOf(rhythm.levels, stage.curve) : null,
    faults,
    distance: faults.reduce((sum, fault) => sum + fault.distance, 0),
  };
}

/** A fault as a sentence that names the elements. */
export function describeFault(stage: Stage, { crossing }: Review, fault: Fault): string {
  const game = gameOf(stage);
  const names = namedElements(game, stage, fault.elements);
  const [does, has] = fault.elements.length === 1 ? ['does', 'has'] : ['do', 'have'];
  if (fault.rule === null)
    return `${capitalised(names)} ${has} no proper place: off the stage, on nothing, or in the way of the start or the goal.`;
  const rule = stage.rules[fault.rule];
  if ('count' in rule) {
    const count = stage.elements.filter(({ type }) => type === rule.type).length;
    return `The stage has ${countedElements(game, rule.type, count)}, but should have ${sentenceOf(game, rule).toLowerCase()}.`;
  }
  if (rule.rule === 'noOverlap') return `${capitalised(names)} overlap.`;
  if (rule.rule === 'overlap') return `${capitalised(names)} ${does} not overlap ${anyOf(game, rule.types)}.`;
  const blockage = crossing.blockages.find(({ at }) => at === fault.at);
  return `A player ${blockage?.problem} at ${fault.at?.x}, ${fault.at?.y}${names && `: see ${names}`}.`;
}

/** The tiles as other programs get them: `#` solid, `.` free, `E` enemy, `A` start, `Z` goal, and the newer elements' own symbols. */
export function plainTiles(game: Game, plan: StagePlan): Grid {
  return plainFormOf(game, game.build(plan).tiles);
}

export function plainFormOf(game: Game, tiles: Grid): Grid {
  const plain = new Uint8Array(256);
  for (const tile of game.tiles)
    plain[codeOf(tile.symbol)] = codeOf(tile.plain ?? (tile.passable ? '.' : '#'));
  return withCells(
    tiles,
    tiles.cells.map((code) => plain[code]),
  );
}

export function plainRows(stage: Stage): string[] {
  return toRows(plainTiles(gameOf(stage), stage));
}
