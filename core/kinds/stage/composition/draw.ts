import type { SearchContext } from '../../../base/search/problem.ts';
import { DEFAULT_PROFILE } from '../../../model/movement-profile.ts';
import { randomElement, type Element } from '../element.ts';
import { finishAdventure } from '../finishing/finish.ts';
import type { Game } from '../game.ts';
import { review, type Review } from '../review.ts';
import { allowedCount } from '../rules/faults.ts';
import { Moves } from '../search/moves.ts';
import { meritOf, polish } from '../search/polish.ts';
import { fillRequestOf, stageWith, straying, type FillRequest } from '../search/request.ts';
import { emptyStage, type Stage } from '../stage.ts';
import { compose } from './compose.ts';
import { withOwnEntities } from './entities.ts';
import { flawsOf } from './flaws.ts';
import { TRIMMINGS } from './soundness.ts';

/** How many whole stages are composed before one that breaks a rule is mended. */
const ATTEMPTS = 6;
/** How many places are tried for each element that is still lacking. */
const PLACES = 12;
/** In columns. */
const CLEAR_OF_ENDS = 4;
const MENDS = 300;
/** A stage that breaks no rule is composed again for its flaws only up to this width, and this many tiles within a jump. */
const WIDEST_CHOSEN = 300;
const LARGEST_JUMP = 30;
/** A composed challenge joins several elements, so it takes more of them to tire a player. */
const PACING = { window: 14, upper: 4.5, lower: 2.5 };

/** An empty stage with the rules of the window's new stages. A platformer's leave the mix of elements to its composition. */
export function drawnStage(game: Game, size: Pick<Stage, 'width' | 'height'>): Stage {
  const stage = emptyStage(game, size);
  if (!game.isSideView) return stage;
  const enemies = Math.floor(size.width / 40);
  return {
    ...stage,
    pacing: PACING,
    rules: [
      ...(enemies > 0 ? [{ rule: 'atLeast', type: 'enemy', count: enemies } as const] : []),
      { rule: 'noOverlap', types: ['pipe', 'hole', 'staircase'] },
      { rule: game.passage },
    ],
  };
}

function judge(request: FillRequest, loose: Element[]) {
  const stage = stageWith(request, loose);
  const found = review(stage, request.game);
  return { loose, stage, found, distance: found.distance + straying(request, loose) };
}

/** Pieces are proven among their neighbours alone, so a coin or an enemy can still be at fault in the whole. */
function trimmed(request: FillRequest, loose: Element[]) {
  const whole = judge(request, loose);
  const blamed = new Set(
    whole.found.faults.flatMap(({ elements }) => elements.map((k) => whole.stage.elements[k])),
  );
  const kept = loose.filter((element) => !blamed.has(element) || !TRIMMINGS.includes(element.type));
  const rest = kept.length < loose.length ? judge(request, kept) : whole;
  return rest.distance < whole.distance ? rest : whole;
}

/** Adds whatever the counts still call for, each where it disturbs least. */
function topUp(request: FillRequest, first: Element[], { random, checkpoint }: SearchContext): Element[] {
  const { game, stage, area, usual } = request;
  let loose = first;
  for (const type of game.types) {
    const has = (elements: readonly Element[]): number =>
      elements.filter((one) => one.type === type.id).length;
    const byRule = allowedCount(stage.rules, type.id)[0] - has(stage.elements);
    const wanted = Math.max(byRule, type.own ? (usual.get(type.id)?.[0] ?? 0) : 0);
    for (let count = has(loose); count < wanted; count++) {
      checkpoint();
      const before = judge(request, loose).distance;
      const [best] = Array.from({ length: PLACES }, () => {
        const element = randomElement(type, stage, area, random);
        const tried = judge(request, [...loose, element]);
        const isAtEnd = element.x < stage.start.x + CLEAR_OF_ENDS || element.x > stage.goal.x - CLEAR_OF_ENDS;
        return { ...tried, isAtEnd, untidiness: game.untidiness?.(tried.stage, tried.found.layout) ?? 0 };
      }).sort(
        (a, b) =>
          a.distance - b.distance || Number(a.isAtEnd) - Number(b.isAtEnd) || a.untidiness - b.untidiness,
      );
      if (count < byRule || best.distance <= before) loose = best.loose;
    }
  }
  return loose;
}

/** Makes only the changes that bring the stage nearer to its rules, so that the composition stands. */
function mend(request: FillRequest, first: Element[], { random, checkpoint }: SearchContext) {
  let best = judge(request, first);
  for (let tries = 0; tries < MENDS && best.found.faults.length > 0; tries++) {
    checkpoint();
    const loose = [...best.loose];
    new Moves(request, loose, random).mend(random.pick(best.found.faults));
    const next = judge(request, loose);
    if (next.distance < best.distance) best = next;
  }
  return best;
}

/** A stretch that cannot be joined to what lies beside it keeps what is built in it. The search varies the rest. */
function refurnished(request: FillRequest, evaluations: number, context: SearchContext): Element[] {
  const isLoose = ({ type }: Element): boolean => type === 'enemy' || type === 'flier';
  const built = request.replaced.filter((element) => !isLoose(element));
  const { game, area } = request;
  const kept = stageWith(request, built).elements.map((element) => ({ ...element, pinned: true }));
  const rest = fillRequestOf(
    game,
    { ...request.stage, elements: kept },
    { from: area.x, to: area.x + area.width - 1 },
  );
  return [...built, ...polish(rest, Math.min(evaluations, MENDS), context, request.replaced.filter(isLoose))];
}

function isQuickToProve({ movement = DEFAULT_PROFILE }: Stage): boolean {
  const { height, distance, doubleJump, dash, wallJump } = movement;
  return (
    height * distance <= LARGEST_JUMP && [doubleJump, dash, wallJump].filter((one) => one !== 'no').length < 2
  );
}

function drawPlatformer(request: FillRequest, evaluations: number, context: SearchContext): Element[] {
  const { stage } = request;
  const attempt = (turn?: number) => {
    context.checkpoint();
    return trimmed(
      request,
      withOwnEntities(request, compose({ ...request, turn }, context.random), context.random),
    );
  };
  // A stage that is asked to be hard is meant to wear the player out.
  const flaws = ({ found }: { found: Review }): number => flawsOf(found, request.demand !== undefined);
  const meritOfWhole = (one: { found: Review }): number =>
    stage.curve ? meritOf(stage, one.found) : -flaws(one);
  const mayChoose =
    request.area.width === stage.width && stage.width <= WIDEST_CHOSEN && isQuickToProve(stage);
  let best = attempt(request.turn);
  for (
    let tries = 1;
    tries < ATTEMPTS && (best.distance > 0 || stage.curve || (mayChoose && flaws(best) > 0));
    tries++
  ) {
    // If a rule is still broken, the later attempts try other countries.
    const next = attempt(tries < ATTEMPTS / 2 || best.distance === 0 ? request.turn : undefined);
    if ((best.distance - next.distance || meritOfWhole(next) - meritOfWhole(best)) > 0) best = next;
  }
  best = mend(request, topUp(request, best.loose, context), context);
  const isStretch = request.area.width < stage.width;
  if (best.distance > 0 && isStretch && judge(request, [...request.replaced]).distance === 0)
    return refurnished(request, evaluations, context);
  return best.distance > 0 || stage.curve ? polish(request, evaluations, context, best.loose) : best.loose;
}

/** The window's way of filling in. A platformer is composed, and an adventure searched and then finished. */
export function draw(request: FillRequest, evaluations: number, context: SearchContext): Element[] {
  const { game, stage } = request;
  if (!game.isSideView) return finishAdventure(request, polish(request, evaluations, context), context);
  // Composition runs from left to right.
  return stage.start.x < stage.goal.x
    ? drawPlatformer(request, evaluations, context)
    : polish(request, evaluations, context);
}
