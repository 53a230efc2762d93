import type { Played } from '../../../../core/catalogue/difficulty/steer.ts';
import type { PlayGoals } from '../../../../core/model/play-goals.ts';

interface Card {
  readonly note?: string;
  readonly good?: boolean;
  readonly description?: string;
}

/** A result's card with the true figures of the goals that it was steered to. A broken rule still comes first. */
export function withFigures<Own extends Card>(
  card: Own,
  { played, advice }: Played,
  goals?: PlayGoals,
  isBroken = false,
): Own {
  if (!played || !goals || isBroken) return card;
  const [difficulty, routes] = [played.difficulty, played.routeDifference].map((figure) => figure.toFixed(2));
  const note = !goals.routesDiffer
    ? `Difficulty ${difficulty}`
    : goals.difficulty === undefined
      ? `Routes differ ${routes}`
      : `${difficulty} · routes ${routes}`;
  const figures = advice ?? `Its difficulty is ${difficulty}, and its routes differ by ${routes}.`;
  return { ...card, note, good: !advice, description: [card.description, figures].filter(Boolean).join(' ') };
}
