import { bestBy } from '../../../../base/best.ts';
import { inventMotifs } from '../../../../base/building/motifs.ts';
import { growOutline } from '../../../../base/building/outlines.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Point, Rect } from '../../../../base/grid/grid.ts';
import { inPolygon } from '../../../../base/grid/polygons.ts';
import { grown, middleOf } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import { approachTo, proposeBranch } from './gallery-branches.ts';
import { GalleryGround, type Branch, type Piece } from './gallery-ground.ts';
import { odd, type Shape, type Site } from './site.ts';
import { outlineOf, within, type Style } from './style.ts';
import { divideWing, splitAcross, splitDown } from './wings.ts';

const BRANCHES = { tried: 220, enough: 6 };
const MOST_MISSES = 5;
/** In tiles: the side from which a hall may have wings. */
const LEAST_WINGED = 11;

/** A point as a piece sees it: `x` runs from its middle the way that it leads. */
function seenFrom(piece: Piece, x: number, y: number): Point {
  const middle = middleOf(piece);
  const dx = x - middle.x;
  const dy = y - middle.y;
  return { x: dx * piece.step.x + dy * piece.step.y, y: piece.step.x === 0 ? dx : dy };
}

/** Broad passages through rock, with a few halls at their ends and crossings. Each branch fits round the earlier ones. */
export function drawGalleries(site: Site, bounds: Rect, style: Style, random: Random): void {
  const { grain } = style;
  const ground = new GalleryGround(bounds, style, random);
  const motifs = {
    ...inventMotifs(random),
    ...(style.corner === 'square' && { corner: 'square' as const, bowing: 0, splay: 0 }),
  };
  const winging = random.pick([0, 0, 0.8]);
  const bay = {
    width: random.between(2, Math.ceil(grain / 2)),
    gap: random.between(2, Math.ceil(grain / 2)),
    side: random.pick([-1, 0, 1]),
  };
  const shapes = new Map<string, Shape>();

  const hallShape = (piece: Piece): Shape => {
    if (piece.isPlain || piece.kind !== 'hall') return () => true;
    const [width, height] = piece.step.x === 0 ? [piece.height, piece.width] : [piece.width, piece.height];
    const key = `${width} ${height}`;
    const isWinged = Math.min(width, height) >= LEAST_WINGED && random.chance(winging);
    const centred = { x: (1 - width) / 2, y: (1 - height) / 2, width, height };
    const shape =
      shapes.get(key) ??
      (isWinged
        ? inPolygon(growOutline({ width, height, isMirrored: true }, motifs, random))
        : outlineOf(centred, style.corner, within(0.5, 1, random)));
    shapes.set(key, shape);
    return (x, y) => {
      const at = seenFrom(piece, x, y);
      return shape(at.x, at.y);
    };
  };
  const drawLeg = (leg: Piece): void => {
    const [length, breadth] = leg.step.x === 0 ? [leg.height, leg.width] : [leg.width, leg.height];
    const { bays = 0 } = leg;

    const box = leg.step.x === 0 ? grown(leg, bays, 0) : grown(leg, 0, bays);
    const pitch = bay.width + bay.gap;
    const count = Math.floor((length - 2 * breadth - 2 + bay.gap) / pitch);
    const first = Math.floor((length - count * pitch + bay.gap) / 2) - (length - 1) / 2;
    site.draw(box, { kind: 'passage', isJoined: true, isStraight: true }, (x, y) => {
      const at = seenFrom(leg, x, y);
      const along = at.x - first;
      return (
        2 * Math.abs(at.y) < breadth ||
        (count > 1 &&
          bay.side * at.y >= 0 &&
          along >= 0 &&
          along < count * pitch &&
          along % pitch < bay.width)
      );
    });
  };
  /** A vestibule across its whole breadth, and rooms behind that. */
  const drawSuite = (suite: Piece): void => {
    const { step } = suite;
    const length = step.x === 0 ? suite.height : suite.width;
    const depth = odd(within(0.3, 0.55, random) * length);
    const isForward = step.x + step.y > 0;
    const parts = (step.x === 0 ? splitDown : splitAcross)(
      suite,
      isForward ? depth : length - depth - site.wall,
      site.wall,
    );
    const [vestibule, rest] = isForward ? parts : parts.toReversed();
    for (const box of [vestibule, ...divideWing(rest, site, { ...style, grain: 0.8 * grain }, random, false)])
      site.draw(box, { kind: 'room', isHall: true });
  };
  const build = (branch: Branch): void => {
    ground.add(branch);
    branch.filter(({ isSuite }) => isSuite).forEach(drawSuite);
    for (const hall of branch.filter(({ kind, isSuite }) => kind !== 'leg' && !isSuite))
      site.draw(
        hall,
        {
          kind: 'room',
          isHall: true,
          isJoined: hall.kind === 'porch',
          part: hall.kind === 'porch' ? 'porch' : site.rooms.length === 0 ? 'heart' : undefined,
        },
        hallShape(hall),
      );
    branch.filter(({ kind }) => kind === 'leg').forEach(drawLeg);
  };

  const side = (span: number): number =>
    odd(
      Math.min(
        within(1.8, 3.4, random) * grain,
        Math.max(0.33 * span, Math.min(0.7 * span, 0.25 * Math.max(bounds.width, bounds.height))),
      ),
    );
  const width = side(bounds.width);
  const height = side(bounds.height);
  const spare = { x: bounds.width - width, y: bounds.height - height };
  const x = bounds.x + (style.isMirrored ? spare.x >> 1 : random.below(spare.x + 1));
  const hasApproach = random.chance(0.6);
  const heart: Piece = {
    x,
    y: bounds.y + random.below(1 + spare.y * (hasApproach ? 0.3 * random.next() : 0.7)),
    width,
    height,
    kind: 'hall',
    step: CLOCKWISE_STEPS[3],
    isPlain: style.corner === 'square' || random.chance(0.5),
    isAxial: true,
  };
  const approach = hasApproach ? approachTo(ground, heart, random) : [];
  // At the end of a procession, the heart is entered from nowhere else.
  build([{ ...heart, isClosed: approach.length > 2 && random.chance(0.75) }]);
  build(approach);
  const axis = middleOf(heart).x;
  const wanted =
    (0.38 + 5 / Math.sqrt(bounds.width * bounds.height) - 0.1 * style.ragged) * bounds.width * bounds.height;
  for (let misses = 0; misses < MOST_MISSES && ground.area < wanted;) {
    const mayLoop = ground.pieces.length > 5 && random.chance(2.6 * style.loops);
    const branches: Branch[] = [];
    for (let tries = 0; tries < BRANCHES.tried && branches.length < BRANCHES.enough; tries++) {
      const one = proposeBranch(ground, mayLoop, misses, random);
      if (one) branches.push(one);
    }
    const branch = bestBy(branches, (one) => ground.meritOf(one) + random.next());
    if (!branch) {
      misses += mayLoop ? 0.25 : 1;
      continue;
    }
    build(branch);
    // A mirrored plan keeps its symmetry near the heart, and gives it up farther out.
    const twin = style.isMirrored && ground.area < 0.5 * wanted && ground.mirrored(branch, axis);
    if (twin) build(twin);
  }
}
