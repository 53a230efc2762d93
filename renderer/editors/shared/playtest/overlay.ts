import type { Point } from '../../../../core/base/grid/grid.ts';
import type { TracedResult } from '../../../../core/play/playtest/finding.ts';
import { PERSONAS } from '../../../../core/play/playtest/personas.ts';
import { isSameCulprit, type Death } from '../../../../core/play/playtest/traces.ts';
import type { Place } from '../../../../core/play/simulation.ts';
import type { SharedOverlay } from '../../../canvas/tiles/map-look.ts';
import { MARK, type Pen } from '../../../canvas/tiles/pen.ts';
import { PERSONA_COLOURS, type PlaytestView } from './state.ts';

/** A way is drawn in one of these weights, by the share of the persona's runs that take it. */
const WEIGHTS = [
  { from: 0, width: 0.5, alpha: 0.55 },
  { from: 0.2, width: 0.75, alpha: 0.8 },
  { from: 0.6, width: 1, alpha: 1 },
];
const HATCH = { gap: 7, shade: '#10121a38', line: '#10121a66' };
const LABEL = { width: 56, height: 18, leastPercent: 2 };
/** In tiles: a longer step is a teleport, and is not drawn. */
const LONGEST_STEP = 3;

/** A place in pixels, or nothing if it lies on another storey. */
type Locate = (place: Place) => Point | undefined;

export function resultsShown({ playtest, persona }: PlaytestView): TracedResult[] {
  return playtest.personas.filter((result) => result.persona === (persona ?? result.persona));
}

function drawUnvisited(pen: Pen, { playtest }: PlaytestView, storey: number): void {
  const { context, visible } = pen;
  const { plan, unvisited } = playtest;
  const area = new Path2D();
  for (const { x, y, z, width } of unvisited)
    if (z - plan.z === storey && y - plan.y >= visible.y && y - plan.y < visible.y + visible.height)
      area.rect(...pen.box({ x: x - plan.x, y: y - plan.y, width, height: 1 }));
  const [left, top, width, height] = pen.box(visible);
  const lines = new Path2D();
  // Counted from the map's corner, so that the lines stay put while the view pans.
  for (let x = left - ((left + top) % HATCH.gap); x < left + width + height; x += HATCH.gap) {
    lines.moveTo(x, top);
    lines.lineTo(x - height, top + height);
  }
  context.save();
  context.clip(area);
  context.fillStyle = HATCH.shade;
  context.fillRect(left, top, width, height);
  pen.stroke(lines, HATCH.line, 1);
  context.restore();
}

/** Side by side, as lines on a map of the underground. */
function drawWays(pen: Pen, results: readonly TracedResult[], locate: Locate): void {
  const isAlone = results.length === 1;
  const full = Math.min(isAlone ? 6 : 4, Math.max(isAlone ? 2.5 : 1.5, pen.tile / (isAlone ? 5 : 8)));
  for (const { persona, runs, traces } of results) {
    const aside = isAlone ? 0 : (PERSONAS.indexOf(persona) - 1.5) * full * 1.15;
    const paths = WEIGHTS.map(() => new Path2D());
    for (const step of traces.steps) {
      const from = locate(step.from) ?? locate({ ...step.from, z: step.to.z });
      const to = locate(step.to) ?? locate({ ...step.to, z: step.from.z });
      if (!from || !to || Math.hypot(from.x - to.x, from.y - to.y) > LONGEST_STEP * pen.tile) continue;
      const path = paths[WEIGHTS.findLastIndex((weight) => step.runs / runs >= weight.from)];
      path.moveTo(from.x + aside, from.y + aside);
      path.lineTo(to.x + aside, to.y + aside);
    }
    for (const [at, { width, alpha }] of WEIGHTS.entries()) {
      pen.context.globalAlpha = alpha;
      pen.stroke(paths[at], PERSONA_COLOURS[persona], full * width);
    }
    pen.context.globalAlpha = 1;
  }
}

/** With the personas' deaths at one place added up, as shares of all their runs. The commonest come first. */
export function deathsOf(results: readonly TracedResult[]): (Death & { share: number })[] {
  const merged: (Death & { share: number })[] = [];
  for (const { runs, traces } of results)
    for (const death of traces.deaths) {
      const share = death.runs / runs / results.length;
      const known = merged.find((other) => isSameCulprit(other, death));
      if (known) known.share += share;
      else merged.push({ ...death, share });
    }
  return merged.sort((a, b) => b.share - a.share);
}

function drawDeaths(pen: Pen, results: readonly TracedResult[], locate: Locate): void {
  const labels: (Point & { percent: number })[] = [];
  for (const death of deathsOf(results)) {
    const at = locate(death);
    if (!at) continue;
    const radius = Math.max(5, pen.tile * 0.55) + 9 * Math.sqrt(death.share);
    const disc = new Path2D();
    disc.arc(at.x, at.y, radius, 0, 2 * Math.PI);
    pen.context.fillStyle = `${MARK.fault}40`;
    pen.context.fill(disc);
    pen.stroke(disc, MARK.fault, 1.5 + 2 * Math.sqrt(death.share));
    const label = { x: at.x, y: at.y - radius - LABEL.height * 0.7, percent: Math.round(100 * death.share) };
    const isClear = ({ x, y }: Point): boolean =>
      Math.abs(x - label.x) > LABEL.width || Math.abs(y - label.y) > LABEL.height;
    if (label.percent >= LABEL.leastPercent && labels.every(isClear)) labels.push(label);
  }
  for (const { x, y, percent } of labels)
    pen.label(`${percent}% die`, { x: x / pen.tile, y: y / pen.tile }, MARK.fault);
}

function drawPointers(pen: Pen, places: readonly Place[], locate: Locate): void {
  const side = Math.max(26, pen.tile * 1.7);
  const path = new Path2D();
  for (const { x, y } of places.flatMap((place) => locate(place) ?? []))
    path.roundRect(x - side / 2, y - side / 2, side, side, side / 5);
  pen.stroke(path, MARK.paper, 7);
  pen.stroke(path, MARK.change, 3.5);
}

/** Where the personas walk and die, the ground that none of them comes near, and what a finding points at. */
export function playtestOverlay(view: PlaytestView): SharedOverlay {
  const { plan } = view.playtest;
  const results = resultsShown(view);
  const locator =
    ({ tile }: Pen, storey: number): Locate =>
    ({ x, y, z }) =>
      Math.floor(z) - plan.z === storey
        ? { x: (x - plan.x) * tile, y: Math.min(plan.height - 0.5, y - plan.y) * tile }
        : undefined;
  return {
    size: plan,
    under(pen, storey) {
      drawUnvisited(pen, view, storey);
      drawWays(pen, results, locator(pen, storey));
    },
    over(pen, storey) {
      drawPointers(pen, view.pointed, locator(pen, storey));
      drawDeaths(pen, results, locator(pen, storey));
    },
  };
}
