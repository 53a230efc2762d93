import { cutOffTiles } from '../../../core/base/grid/connect.ts';
import { pointOf, type Grid } from '../../../core/base/grid/grid.ts';
import { counted } from '../../../core/base/words.ts';
import {
  SHADES,
  type AreaExplanation,
  type Explanation,
  type ExplorationExplanation,
  type SafetyExplanation,
  type SightExplanation,
} from '../../../core/scoring/explain.ts';
import type { LockedKey } from '../../../core/scoring/playability.ts';
import type { BrokenRule } from '../../../core/scoring/rules/broken-rules.ts';
import { toShades, type Shades } from '../../../core/scoring/views/shades.ts';
import type { Route } from '../../../core/scoring/views/structure.ts';
import type { View } from '../../../core/scoring/views/view.ts';
import { ownerColour } from '../../canvas/tiles/draw-tiles.ts';
import { MARK, type Drawing, type Pen } from '../../canvas/tiles/pen.ts';
import { wash } from '../../canvas/tiles/wash.ts';

/** What one view adds to the map. */
export interface Layers {
  readonly under?: Drawing;
  readonly over?: Drawing;
  readonly iconColours?: ReadonlyMap<number, string>;
}

/** Below this many pixels a tile, labels on many tiles would hide the map. */
const LEAST_LABELLED_TILE = 14;
const hasRoomFor = (pen: Pen, labels: number): boolean => pen.tile >= LEAST_LABELLED_TILE || labels <= 12;

const ownerWashes = (alpha: string): string[] =>
  Array.from({ length: SHADES }, (_, owner) => ownerColour(owner) + alpha);
const RULE_COLOUR = '#f08c00';
const RULE_ALPHA = 0.3;
const MOST_LISTED_FAULTS = 4096;
const MARKED_WASHES = { chokes: '#e06a1b99', deadEnds: '#b548c988', unused: '#5a6b9666' };

function safetyLayers({ targets, references }: SafetyExplanation): Layers {
  const owned = targets.filter(({ owner }) => owner >= 0);
  return {
    under(pen) {
      for (const { tile, owner, safety } of owned) {
        pen.context.globalAlpha = 0.3 + 0.6 * safety;
        pen.route([references[owner], tile], ownerColour(owner));
      }
      pen.context.globalAlpha = 1;
    },
    over(pen) {
      if (hasRoomFor(pen, targets.length))
        for (const { tile, owner, safety } of targets)
          pen.caption(safety.toFixed(2), tile, owner < 0 ? MARK.ink : ownerColour(owner));
    },
  };
}

function areaLayers({ owners, areas, references }: AreaExplanation): Layers {
  return {
    under: wash(owners, ownerWashes('42')),
    over(pen) {
      if (hasRoomFor(pen, references.length))
        references.forEach((tile, owner) => pen.caption(`${areas[owner]}`, tile, ownerColour(owner)));
    },
  };
}

function explorationLayers({ bands, route, covered, from, references }: ExplorationExplanation): Layers {
  const colour = ownerColour(from);
  // The flood fades with distance, in bands that show how it spread.
  const flood = wash(
    bands,
    Array.from({ length: SHADES }, (_, band) => colour + (130 - 13 * band).toString(16)),
  );
  return {
    under(pen) {
      flood(pen);
      pen.route(route, colour, { dashed: true });
    },
    over(pen) {
      if (references.length > 1)
        pen.caption(`${Math.round(100 * covered)}% explored from here`, references[from], colour);
    },
  };
}

function sightLayers({ seen, shares, references }: SightExplanation): Layers {
  return {
    under: wash(seen, [...ownerWashes('55'), '#e5283c66']),
    over(pen) {
      if (hasRoomFor(pen, references.length))
        references.forEach((tile, owner) =>
          pen.caption(`Sees ${Math.round(100 * shares[owner])}%`, tile, ownerColour(owner)),
        );
    },
  };
}

function routeLayers(routes: readonly Route[]): Layers {
  return {
    under: (pen) => routes.forEach(({ tiles }, i) => pen.route(tiles, ownerColour(i))),
    over(pen) {
      if (routes.length > 10) return;
      // Routes from one place share their first steps, so each is labelled nearer to its own end.
      routes.forEach(({ tiles }, i) => {
        const { x, y } = pointOf(pen.size, tiles[Math.floor(tiles.length * (routes.length > 1 ? 0.7 : 0.5))]);
        pen.label(counted(tiles.length - 1, 'step'), { x: x + 0.5, y: y + 0.5 }, ownerColour(i));
      });
    },
  };
}

/** Shows on the map where a score comes from. */
export function explanationLayers(explanation: Explanation): Layers {
  const iconColours = new Map(explanation.references.map((tile, owner) => [tile, ownerColour(owner)]));
  if (explanation.kind === 'safety') return { ...safetyLayers(explanation), iconColours };
  if (explanation.kind === 'area') return { ...areaLayers(explanation), iconColours };
  if (explanation.kind === 'sight') return { ...sightLayers(explanation), iconColours };
  return { ...explorationLayers(explanation), iconColours };
}

export function viewLayers(view: View): Layers {
  if ('marked' in view) return { under: wash(view.marked, [MARKED_WASHES[view.kind]]) };
  return view.kind === 'routes' ? routeLayers(view.routes) : explanationLayers(view);
}

function labelAbove(pen: Pen, text: string, index: number): void {
  const { x, y } = pointOf(pen.size, index);
  pen.label(text, { x: x + 0.5, y: y - 8 / pen.tile }, MARK.fault);
}

export function cutOffLayers(grid: Grid, specials: readonly number[]): Layers {
  const apart = cutOffTiles(grid);
  return faultLayers(
    specials,
    toShades(apart.length, (index) => apart[index]),
  );
}

export function faultLayers(
  specials: readonly number[],
  unreached: Shades,
  keys: readonly LockedKey[] = [],
): Layers {
  return {
    under: wash(unreached, [`${MARK.fault}33`]),
    over(pen) {
      pen.ring(specials, MARK.fault);
      if (keys.length === 0) labelAbove(pen, 'Cut off', specials[0]);
      for (const { key, doors } of keys) {
        pen.route([key, ...doors.slice(0, 1)], MARK.fault, { dashed: true });
        labelAbove(pen, 'Behind its own door', key);
      }
    },
  };
}

/** Outlines the tiles that break a design rule. */
export function ruleLayers(broken: readonly BrokenRule[], { cells }: Grid): Layers {
  if (broken.length === 0) return {};
  const faults = new Uint8Array(cells.length);
  for (const { tiles } of broken) for (const index of tiles) faults[index] = 1;
  const count = broken.reduce((sum, { tiles }) => sum + tiles.length, 0);
  const listed = count <= MOST_LISTED_FAULTS ? [...new Set(broken.flatMap(({ tiles }) => tiles))] : undefined;
  return {
    under: (pen) =>
      listed
        ? pen.tintListed(listed, RULE_COLOUR, RULE_ALPHA)
        : pen.tint((index) => (faults[index] ? RULE_COLOUR : null), RULE_ALPHA),
    over: (pen) =>
      pen.outline((index) => faults[index] === 1, RULE_COLOUR, {
        width: Math.min(2, Math.max(1, pen.tile / 10)),
        listed,
      }),
  };
}

export function changeLayers(before: Grid, after: Grid): Layers {
  if (before.width !== after.width || before.height !== after.height) return {};
  const changed = (index: number): boolean => before.cells[index] !== after.cells[index];
  return {
    over: (pen) => pen.outline(changed, MARK.change, { width: Math.min(2.5, Math.max(1, pen.tile / 8)) }),
  };
}

export function combined(all: readonly Layers[]): Layers {
  return {
    under: (pen) => all.forEach(({ under }) => under?.(pen)),
    over: (pen) => all.forEach(({ over }) => over?.(pen)),
    iconColours: all.find(({ iconColours }) => iconColours)?.iconColours,
  };
}
