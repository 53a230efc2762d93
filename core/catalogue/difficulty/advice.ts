import type { Playable } from '../../kinds/pack/pack.ts';
import { genreOf } from '../../kinds/sketch/sketch.ts';
import { gameOf } from '../../kinds/stage/games.ts';
import { entityTypesOf } from '../../model/entity-types.ts';
import type { EntityType } from '../../model/entity.ts';
import { missesDifficulty } from '../../model/play-goals.ts';
import { isPotion, meanDamageOf } from './encounters/arena.ts';
import { missesRoutes, type Figures, type Targets } from './miss.ts';

/** From this route difference on, a level is taken to offer real choices. In a side view, all ways run side by side. */
const DIFFERENT_ROUTES = { fromAbove: 0.4, fromTheSide: 0.15 };

export function isSideView(level: Playable): boolean {
  if (level.kind === 'sketch') return genreOf(level).jump > 0;
  if (level.kind === 'stage') return gameOf(level).isSideView;
  return level.kind === 'level' && (level.tiles?.genre.jump ?? 0) > 0;
}

export function targetsOf(level: Playable): Targets {
  const { difficulty, routesDiffer } = level.playGoals ?? {};
  const least = DIFFERENT_ROUTES[isSideView(level) ? 'fromTheSide' : 'fromAbove'];
  return { difficulty, routeDifference: routesDiffer ? least : undefined };
}

function typesOf(level: Playable): readonly EntityType[] {
  if (level.kind === 'sketch') return entityTypesOf(genreOf(level));
  if (level.kind === 'stage') return level.ownElements?.flatMap(({ entityType }) => entityType ?? []) ?? [];
  return level.spawns?.types ?? [];
}

/** Whether a run can be lost, to a fight or to a jump. If not, nothing would make the level harder. */
export function canBeLost(level: Playable): boolean {
  return isSideView(level) || typesOf(level).some((type) => meanDamageOf(type) > 0);
}

/** Its targets without a difficulty that no edit could move. */
export function reachableTargetsOf(level: Playable): Targets {
  return { ...targetsOf(level), ...(!canBeLost(level) && { difficulty: undefined }) };
}

/** Where the level's enemies get their numbers. */
export function noDamageAdvice({ kind }: Playable): string {
  const remedy = {
    sketch: 'Give an enemy type some damage in the genre editor, or start from the crawl genre.',
    dungeon: 'Take its types from a genre whose enemies do damage.',
    level: "Take its kit's types from a genre whose enemies do damage.",
    stage: 'Add an enemy type that does damage to your own elements.',
  };
  return `No enemy here does damage, so no run is lost. ${remedy[kind]}`;
}

function remedyFor(level: Playable, isTooEasy: boolean): string {
  if (isSideView(level)) {
    if (level.kind === 'level')
      return isTooEasy
        ? 'Rooms with harder jumps or more spawn points'
        : 'Rooms with easier jumps, or a shorter mission';
    return isTooEasy
      ? 'A longer level, or more holes and enemies'
      : 'A shorter level, or fewer holes and enemies';
  }
  const isCounted = (level.kind === 'dungeon' || level.kind === 'level') && !level.playGoals?.beyondCounts;
  if (isCounted && isTooEasy && level.kind === 'level' && level.tiles)
    return 'Spawn points in doorways, stronger enemies, or going beyond the counts and spawn points';
  const enemies = isCounted ? "enemies in the rooms' counts" : 'enemies';
  if (isTooEasy) return `More ${enemies}, stronger ones or narrower passages`;
  return `Fewer ${enemies}, weaker ones or ${typesOf(level).some(isPotion) ? 'more potions' : 'a type that heals'}`;
}

/** A sentence for each goal that the figures miss, which says what would help. */
export function remediesFor(
  level: Playable,
  targets: Targets,
  { difficulty, routeDifference }: Figures,
): string[] {
  const remedies: string[] = [];
  if (targets.difficulty !== undefined && missesDifficulty(targets.difficulty, difficulty)) {
    const isTooEasy = difficulty < targets.difficulty;
    remedies.push(
      isTooEasy && !canBeLost(level) ? noDamageAdvice(level) : `${remedyFor(level, isTooEasy)} would help.`,
    );
  }
  if (missesRoutes(targets, routeDifference))
    remedies.push(
      `${isSideView(level) ? 'High and low ways' : 'Loops and side rooms'} with treasure on them would part the routes.`,
    );
  return remedies;
}

/** For a result that is only the nearest: its true figures, and what would help. */
export function adviceFor(level: Playable, figures: Figures): string | undefined {
  const targets = targetsOf(level);
  const { difficulty, routeDifference } = figures;
  const sentences = [
    missesDifficulty(targets.difficulty, difficulty) &&
      `The nearest to a difficulty of ${targets.difficulty?.toFixed(2)} is ${difficulty.toFixed(2)}.`,
    missesRoutes(targets, routeDifference) &&
      `The routes differ by only ${routeDifference.toFixed(2)}, and real choices begin at ${targets.routeDifference?.toFixed(2)}.`,
    ...remediesFor(level, targets, figures),
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}
