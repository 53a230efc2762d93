import { capitalised, listed } from '../../../base/words.ts';
import { typeOf, type Game } from '../game.ts';
import { gameOf } from '../games.ts';
import type { Stage } from '../stage.ts';
import { allowedCount, extentsOf, overlapping } from './faults.ts';
import { movementConflicts, placingConflicts, type Conflict } from './impassable.ts';
import { MAX_ELEMENTS, type Rule } from './schema.ts';
import { countedElements, namedElements, sentenceOf } from './words.ts';

class RuleQueries {
  readonly stage: Stage;
  readonly game: Game;

  constructor(stage: Stage) {
    this.stage = stage;
    this.game = gameOf(stage);
  }

  rulesWhere(matches: (rule: Rule) => boolean): number[] {
    return this.stage.rules.flatMap((rule, k) => (matches(rule) ? [k] : []));
  }

  /** The count rules of these types, leaving out those of one kind. */
  counting(types: readonly string[], except?: Rule['rule']): number[] {
    return this.rulesWhere((rule) => 'count' in rule && rule.rule !== except && types.includes(rule.type));
  }

  pinned(types: readonly string[]): number[] {
    return this.stage.elements.flatMap(({ type, pinned }, k) => (pinned && types.includes(type) ? [k] : []));
  }

  /** How many the rules and the pins call for. */
  needed(type: string): number {
    return Math.max(allowedCount(this.stage.rules, type)[0], this.pinned([type]).length);
  }

  quoted(rules: readonly number[]): string {
    return listed(rules.map((k) => `"${sentenceOf(this.game, this.stage.rules[k])}"`));
  }

  contradiction(rules: number[], elements: number[] = []): Conflict {
    return { message: `${this.quoted(rules)} contradict each other.`, rules, elements };
  }
}

function* countConflicts(queries: RuleQueries): Generator<Conflict> {
  const { game, stage } = queries;
  for (const { id } of game.types) {
    const [least, most] = allowedCount(stage.rules, id);
    const pins = queries.pinned([id]);
    if (least > most) yield queries.contradiction(queries.counting([id]));
    else if (pins.length > most) {
      const rules = queries.counting([id], 'atLeast');
      const message = `${countedElements(game, id, pins.length)} ${pins.length === 1 ? 'is' : 'are'} pinned, which breaks ${queries.quoted(rules)}.`;
      yield { message, rules, elements: pins };
    }
  }
  const types = game.types.map(({ id }) => id);
  const total = types.reduce((sum, type) => sum + queries.needed(type), 0);
  const most = Math.min(MAX_ELEMENTS, (stage.width * stage.height) >> 1);
  if (total > most) {
    const message = `${total} elements cannot fit: a stage of ${stage.width} × ${stage.height} holds at most ${most}.`;
    yield { message, rules: queries.counting(types, 'atMost'), elements: [] };
  }
}

function* overlapConflicts(queries: RuleQueries): Generator<Conflict> {
  const { game, stage } = queries;
  for (const [position, rule] of stage.rules.entries()) {
    if (rule.rule !== 'overlap' || queries.needed(rule.type) === 0) continue;
    const obstacles = rule.types.map((host) =>
      allowedCount(stage.rules, host)[1] === 0
        ? queries.counting([host], 'atLeast')
        : queries.rulesWhere(
            (other) =>
              other.rule === 'noOverlap' && other.types.includes(rule.type) && other.types.includes(host),
          ),
    );
    if (obstacles.some((rules) => rules.length === 0)) continue;
    const rules = [...new Set([...queries.counting([rule.type], 'atMost'), position, ...obstacles.flat()])];
    const pins = queries.pinned([rule.type]);
    yield rules.length > 1
      ? queries.contradiction(rules, pins)
      : {
          message: `${queries.quoted(rules)} cannot be met by ${namedElements(game, stage, pins)}.`,
          rules,
          elements: pins,
        };
  }
}

function* spaceConflicts(queries: RuleQueries): Generator<Conflict> {
  const { game, stage } = queries;
  const extents = extentsOf(game, stage, game.build(stage));
  const { amount, unit } = game.capacity(stage);
  for (const [position, rule] of stage.rules.entries()) {
    if (rule.rule !== 'noOverlap') continue;
    const clashing = overlapping(queries.pinned(rule.types), extents);
    if (clashing.length > 0) {
      const message = `${capitalised(namedElements(game, stage, clashing))} overlap, and a search may not move them.`;
      yield { message, rules: [position], elements: clashing };
    }
    const spaceOf = (type: string): number => queries.needed(type) * typeOf(game, type).footprint;
    const types = [...new Set(rule.types)].filter((type) => spaceOf(type) > 0);
    const space = types.reduce((sum, type) => sum + spaceOf(type), 0);
    if (space <= amount) continue;
    const wanted = listed(types.map((type) => countedElements(game, type, queries.needed(type))));
    yield {
      message: `${wanted} cannot fit: without overlaps they take at least ${space} ${unit}, and the stage has ${amount}.`,
      rules: [...queries.counting(types, 'atMost'), position],
      elements: queries.pinned(types),
    };
  }
}

/** What can be ruled out without searching. */
export function conflictsOf(stage: Stage): Conflict[] {
  const queries = new RuleQueries(stage);
  return [
    ...spaceConflicts(queries),
    ...countConflicts(queries),
    ...overlapConflicts(queries),
    ...placingConflicts(queries.game, stage),
    ...movementConflicts(queries.game, stage),
  ];
}
