import type { Rect } from '../../../../base/grid/grid.ts';
import { grown, middleOf } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import { odd, type RoomBrief, type Site } from './site.ts';
import { outlineOf, within, type Style } from './style.ts';
import { divideWing, splitAcross, splitDown, type Plot } from './wings.ts';

/** From this many usual rooms to a side, a building has space for towers, and for a walk round its hall. */
const LEAST_ROOMS = { towers: 4.6, walk: 3.2 };

function mirrored(plots: readonly Plot[], axis: number): Plot[] {
  return plots.map((plot) => ({ ...plot, x: 2 * axis - plot.x - plot.width + 1 }));
}

/** Takes a random amount off some sides, and leaves space for a room. */
function trimmed(box: Rect, sides: string, { ragged, grain }: Style, random: Random): Rect {
  const cut = (side: string, length: number): number => {
    const most = Math.min(0.3 * length, (length - grain) / (side === 'l' || side === 'r' ? 1 : 2));
    return sides.includes(side) && most >= 2 && random.chance(ragged)
      ? random.between(2, Math.floor(most))
      : 0;
  };
  const left = cut('l', box.width);
  const right = cut('r', box.width);
  const top = cut('t', box.height);
  const bottom = cut('b', box.height);
  return {
    x: box.x + left,
    y: box.y + top,
    width: box.width - left - right,
    height: box.height - top - bottom,
  };
}

/** A row of rooms on the axis, each with wings of its own. */
function divideNave(box: Rect, isFront: boolean, site: Site, style: Style, random: Random): Plot[] {
  const { grain } = style;
  const { wall } = site;
  if (box.height < 1) return [];
  if (box.height > within(1.7, 2.6, random) * grain) {
    const [far, near] = splitDown(box, odd(within(0.35, 0.6, random) * box.height), wall);
    return [
      ...divideNave(far, false, site, style, random),
      ...divideNave(near, isFront, site, style, random),
    ];
  }
  const isAisle = box.height > grain && random.chance(0.3);
  const middle = isAisle ? odd(style.passage) : odd(within(0.7, 1.7, random) * grain);
  const flank = Math.floor((box.width - middle) / 2) - wall;
  const part = isFront ? 'porch' : undefined;
  if (flank < Math.max(2, 0.55 * grain)) return [{ ...box, kind: box.height < 3 ? 'passage' : 'room', part }];
  const [left] = splitAcross(box, flank, wall);
  const wing = (): Plot[] =>
    divideWing(trimmed(left, isFront ? 'lb' : '', style, random), site, style, random);
  const own = wing();
  return [
    { ...grown(box, -flank - wall, 0), kind: isAisle ? 'passage' : 'room', part },
    ...own,
    ...mirrored(style.isMirrored ? own : wing(), middleOf(box).x),
  ];
}

function drawTowers(site: Site, bounds: Rect, side: number, style: Style, random: Random): void {
  const corner = style.corner === 'notched' ? 'square' : style.corner;
  const top = bounds.y;
  const bottom = bounds.y + bounds.height - side;
  for (const y of random.pick([[top, bottom], [top, bottom], [top], [bottom]]))
    for (const x of [bounds.x, bounds.x + bounds.width - side]) {
      const box = { x, y, width: side, height: side };
      site.draw(box, { kind: 'room' }, outlineOf(box, corner, 1));
    }
}

/** A hall or a court, with wings on both sides of it and rooms before and behind, all parted by shared walls. */
export function drawBuilding(site: Site, whole: Rect, style: Style, random: Random): void {
  const { grain, isMirrored, passage } = style;
  const { wall } = site;
  const bounds = isMirrored ? { ...whole, width: whole.width - 1 + (whole.width % 2) } : whole;
  const rooms = Math.min(bounds.width, bounds.height) / grain;
  const tower =
    rooms >= LEAST_ROOMS.towers && random.chance(0.14) ? odd(within(0.75, 1.05, random) * grain) : 0;
  const body = grown(bounds, -Math.round(tower / 3));
  if (tower) drawTowers(site, bounds, tower, style, random);

  const walk = rooms >= LEAST_ROOMS.walk && random.chance(0.2) ? passage + wall : 0;
  const width = odd(Math.min(within(0.28, 0.5, random) * body.width, 2.8 * grain)) + 2 * walk;
  const height = odd(Math.min(within(0.3, 0.5, random) * body.height, 2.8 * grain)) + 2 * walk;
  /** A strip too thin for a room is given to the other side. */
  const share = (spare: number, wanted: number): number => {
    const least = Math.max(2, Math.round(0.6 * grain)) + wall;
    const length = Math.round(spare * wanted);
    return length < least ? 0 : spare - length < least ? spare : length;
  };
  const block = {
    x:
      body.x + (isMirrored ? (body.width - width) / 2 : share(body.width - width, within(-0.2, 1.2, random))),
    y: body.y + share(body.height - height, within(-0.3, 0.65, random)),
    width,
    height,
  };
  const hall = grown(block, -walk);
  // A round hall swells into its neighbours, which then fit round it.
  const swell = !walk && style.corner === 'round' && grain >= 5.5 ? 1 : 0;
  const outline = outlineOf(grown(hall, swell), style.corner, within(0.6, 1, random));
  site.draw(grown(hall, swell), { kind: 'room', part: 'heart' }, outline);
  if (walk) {
    // The walk is parted, so that its halves can lie on either side of a lock.
    const parting = block.y + Math.round(within(0.3, 0.7, random) * height);
    site.draw(block, { kind: 'passage' }, (_, y) => y < parting || y >= parting + wall, passage);
  }

  // Each corner of the plan goes either to a wing, or to the rooms before or behind the hall.
  const isBackWide = random.chance(0.35);
  const isFrontWide = random.chance(0.5);
  const [back] = splitDown(body, block.y - body.y - wall, wall);
  const [, front] = splitDown(body, block.y + height - body.y, wall);
  const top = isBackWide ? block.y : body.y;
  const band = { ...body, y: top, height: (isFrontWide ? block.y + height : body.y + body.height) - top };
  const [left] = splitAcross(band, block.x - body.x - wall, wall);
  const [, right] = splitAcross(band, block.x + width - body.x, wall);
  const free = tower ? '' : `${isBackWide ? '' : 't'}${isFrontWide ? '' : 'b'}`;
  const leftWing = divideWing(trimmed(left, free, style, random), site, style, random, !walk);
  const nave = (strip: Rect, isWide: boolean, isFront: boolean): Plot[] => {
    const inset = isWide && !tower ? trimmed(strip, 'l', style, random).x - strip.x : 0;
    const box = isWide ? grown(strip, -Math.floor(0.7 * inset), 0) : { ...strip, x: block.x, width };
    return divideNave(box, isFront, site, style, random);
  };
  const plots = [
    ...nave(front, isFrontWide, true),
    ...nave(back, isBackWide, false),
    ...leftWing,
    ...(isMirrored
      ? mirrored(leftWing, middleOf(body).x)
      : divideWing(trimmed(right, free, style, random), site, style, random, !walk)),
  ];
  if (isMirrored) site.axis = middleOf(body).x;
  const shaped = random.pick([0, 1, 1.3, 1.3]);
  for (const { kind, part, ...box } of plots) {
    const brief: RoomBrief = { kind, part };
    const isShaped = kind === 'room' && shaped > 0 && Math.min(box.width, box.height) >= shaped * grain;
    const breadth = Math.max(
      style.narrowest,
      Math.min(Math.max(2, Math.round(0.4 * grain)), box.width, box.height),
    );
    site.draw(box, brief, outlineOf(box, isShaped ? style.corner : 'square', 0.6), breadth);
  }
}
