import { indexOf, WALL, type Point } from '../../../base/grid/grid.ts';
import { overlaps } from '../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { capitalised } from '../../../base/words.ts';
import { ABILITY_NAMES, DEFAULT_PROFILE, type Ability } from '../../../model/movement-profile.ts';
import { encloses, fitted, type ElementType } from '../element.ts';
import type { Game } from '../game.ts';
import { plainTiles } from '../review.ts';
import type { Stage } from '../stage.ts';
import { allowedCount, extentsOf } from './faults.ts';
import { namedElements } from './words.ts';

/** A reason why no search can meet the rules. */
export interface Conflict {
  readonly message: string;
  /** Places in the list of rules. */
  readonly rules: readonly number[];
  readonly elements: readonly number[];
  /** Whether a search is still of use, to show the nearest stage. */
  readonly hasNearest?: boolean;
}

/** What a search can build a way with. */
const HELPERS = ['block', 'platform', 'staircase', 'pipe', 'ground', 'ledge', 'ladder', 'spring'];

function isWalledOff(game: Game, stage: Stage): boolean {
  const { start, goal } = game.build(stage);
  const tiles = plainTiles(game, stage);
  const rows = stage.movement?.bodyHeight ?? 1;
  const fits = (at: number): boolean =>
    Array.from({ length: rows }, (_, row) => tiles.cells[at - row * tiles.width]).every(
      (code) => code !== WALL,
    );
  const indexAt = (point: Point): number => indexOf(tiles, point);
  return stepsFrom(tiles, [indexAt(start)], fits)[indexAt(goal)] < 0;
}

/** The places among the pinned elements that the stage's movement cannot get past by itself. */
export function pinnedBlockages(game: Game, stage: Stage): Conflict[] {
  const rules = stage.rules.flatMap(({ rule }, k) => (rule === game.passage ? [k] : []));
  const pins = stage.elements.flatMap(({ pinned }, k) => (pinned ? [k] : []));
  if (!game.isSideView || rules.length === 0 || pins.length === 0) return [];
  const pinned = { ...stage, elements: pins.map((k) => stage.elements[k]) };
  const built = game.build(pinned);
  const extents = extentsOf(game, pinned, built);
  const { height, distance } = stage.movement ?? DEFAULT_PROFILE;
  return game.cross(built).blockages.map(({ at, problem, obstacle }) => {
    const elements = pins.filter((_, k) => overlaps(extents[k], obstacle));
    const names = namedElements(game, stage, elements);
    const message = `With a jump of ${height} up and ${distance} across, a player ${problem} at ${at.x}, ${at.y}${names && `: see ${names}`}.`;
    return { message, rules, elements, hasNearest: true };
  });
}

/** Those of them that no search could mend. */
export function* movementConflicts(game: Game, stage: Stage): Generator<Conflict> {
  const pinned = stage.elements.filter((element) => element.pinned);
  for (const [k, { type, ability }] of stage.elements.entries())
    if (type === 'pickup' && stage.elements[k].pinned && stage.movement?.[ability as Ability] !== 'pickup') {
      const name = ABILITY_NAMES[ability as Ability].toLowerCase();
      const message = `${capitalised(namedElements(game, stage, [k]))} gives nothing: under Movement, ${name} is not set to Pickup.`;
      yield { message, rules: [], elements: [k] };
    }
  const [first] = pinnedBlockages(game, stage);
  if (!first) return;
  const mayAdd = (type: string): boolean =>
    allowedCount(stage.rules, type)[1] > pinned.filter((element) => element.type === type).length;
  const isAsked = (type: string): boolean =>
    !game.types.find(({ id }) => id === type)?.isExtra ||
    stage.rules.some((rule) => 'count' in rule && rule.type === type);
  if (isWalledOff(game, { ...stage, elements: pinned }))
    yield {
      ...first,
      message: `${first.message} The pinned elements leave no opening for the player's body.`,
    };
  else if (!HELPERS.some((type) => mayAdd(type) && isAsked(type)))
    yield { ...first, message: `${first.message} The rules allow nothing that would help.` };
}

function whyUnplaceable(game: Game, stage: Stage, type: ElementType): string | null {
  const bare = { ...stage, elements: [] };
  const box = type.box(type.sample, bare);
  const centred = { ...box, x: Math.max(0, (stage.width - box.width) >> 1) };
  const alone = { ...bare, elements: [fitted(type, type.sample, centred, bare)] };
  const whole = { x: 0, y: 0, width: stage.width, height: stage.height };
  if (!encloses(whole, type.box(alone.elements[0], alone)))
    return `it measures ${box.width} × ${box.height}, which a stage of ${stage.width} × ${stage.height} has no room for`;
  const isNeeded = game.isSideView && stage.rules.some(({ rule }) => rule === game.passage);
  return isNeeded && isWalledOff(game, alone) ? 'it would wall off the goal' : null;
}

/** The designer's elements that are wanted, by a rule or by their weight, and fit nowhere. */
export function* placingConflicts(game: Game, stage: Stage): Generator<Conflict> {
  for (const type of game.types) {
    const [least, most] = allowedCount(stage.rules, type.id);
    const why =
      type.own && most > 0 && (least > 0 || type.own.weight > 0) && whyUnplaceable(game, stage, type);
    if (!why) continue;
    const rules = stage.rules.flatMap((rule, k) => ('count' in rule && rule.type === type.id ? [k] : []));
    yield { message: `"${type.name}" can never be placed: ${why}.`, rules, elements: [] };
  }
}
