import { pointOf, type Size } from '../../../../base/grid/grid.ts';
import { middleOf } from '../../../../base/grid/shapes.ts';
import { tileRect, type Dungeon } from '../../dungeon.ts';
import { OTHER, SPAN, tileOn } from './axis.ts';
import type { Gate, SiteBrief } from './briefs.ts';
import { randomBetween, STREAM } from './chance.ts';
import type { Threshold } from './kept.ts';
import type { PlannedWay } from './route-plan.ts';
import { hasExit, hasRole, isLandmark } from './sites.ts';

/** A small room is more often a bay of its neighbour than a large one is, and an exit's room mostly stands open to the climax. */
const CHANCE = { slit: 0.2, arcade: 0.4, bay: 0.12, chancel: 0.5 };
/** The share of their common wall that goes when two rooms open broadly into each other. */
const BROAD = { least: 0.35, most: 0.8 };
const WIDEST_DOOR = 4;

/** The middle of a way of this width that lies on whole tiles, as near as can be to a place. */
export function snapped(at: number, width: number): number {
  return width % 2 === 1 ? Math.round(at) : Math.floor(at) + 0.5;
}

/** The opening that a room which stays has left for this way. */
function gateAt(map: Size, way: PlannedWay, thresholds: readonly Threshold[]): Gate {
  const { tile, beyond } = thresholds[0];
  const crossing = Math.abs(tile - beyond) === 1 ? 'x' : 'y';
  const [here, there] = [tile, beyond].map((index) => pointOf(map, index));
  const along = OTHER[crossing];
  const places = thresholds
    .filter(
      (one) => one.beyond - one.tile === beyond - tile && pointOf(map, one.tile)[crossing] === here[crossing],
    )
    .map((one) => pointOf(map, one.tile)[along]);
  let width = 1;
  while (places.includes(here[along] + width)) width++;
  const at = tileOn(crossing, (here[crossing] + there[crossing]) / 2, here[along] + (width - 1) / 2);
  return { way, crossing, at, width };
}

/** A gate lies on the axis of the larger formal room if it can. The main way is wide, and one to a hoard may be a mere slit. */
export function gateOf(dungeon: Dungeon, way: PlannedWay, briefs: readonly SiteBrief[]): Gate {
  const { sites, lock, rank } = way;
  const thresholds = sites[0].thresholds.get(sites[1]);
  if (thresholds)
    return gateAt({ width: dungeon.rows[0].length, height: dungeon.rows.length }, way, thresholds);
  const random = randomBetween(dungeon, STREAM.gate, sites[0].place, sites[1].place);
  const [host, guest] = briefs.toSorted((a, b) => b.site.segments.length - a.site.segments.length);
  const a = host.ground;
  const b = guest.ground;
  const crossing = a.x + a.width === b.x || b.x + b.width === a.x ? 'x' : 'y';
  const along = OTHER[crossing];
  const from = Math.max(a[along], b[along]);
  const shared = Math.min(a[along] + a[SPAN[along]], b[along] + b[SPAN[along]]) - from;

  const passage = briefs.find(({ form }) => form === 'passage');
  const { look } = passage ?? host;
  const { corridorWidth, leastWidth } = look.manner;
  const isBroad =
    random.chance(
      look.open +
        (host.isClimax && hasExit(guest.site)
          ? CHANCE.chancel
          : guest.site.segments.length < 3
            ? CHANCE.bay
            : 0),
    ) &&
    !lock &&
    !passage;
  const isSlit =
    random.chance(CHANCE.slit) && !passage && sites.some((site) => hasRole(site, 'Rr') && !isLandmark(site));
  const isByway = rank === 'loop' || (rank === 'side' && passage?.ways.some((one) => one.rank === 'loop'));
  const usual =
    !isByway || sites.every(({ side }) => side === 0) ? corridorWidth : Math.max(2, corridorWidth - 1);
  const broad = Math.round(shared * (BROAD.least + (BROAD.most - BROAD.least) * random.next()));
  const isNarrow = briefs.some(({ style }) => style === 'maze') || (isSlit && !isBroad);
  const wanted = isNarrow
    ? 1
    : isBroad
      ? Math.max(usual, broad)
      : lock && !passage
        ? Math.min(usual, WIDEST_DOOR)
        : usual;
  const width = Math.max(leastWidth, Math.min(wanted, shared - 2));

  const spare = Math.max(0, (shared - width) / 2 - 1);
  const middle = from + (shared - 1) / 2;
  const flip = sites[0].axis?.across === along && sites[0].side + sites[1].side > 0 ? -1 : 1;
  // A passage across a block runs from corner to corner, and one along a run keeps to its middle.
  const beyond = passage?.ways.find((one) => one !== way)?.sites.find((site) => site !== passage.site);
  const far = beyond && tileRect(dungeon, beyond.rect);
  const outwards = far && passage && isLandmark(passage.site) ? Math.sign(middle - middleOf(far)[along]) : 0;
  const isRun = passage !== undefined && passage.site.rect[SPAN[along]] === 1;
  const slid = middle + (isRun ? 0 : spare * (outwards || flip * random.pick([-1, -0.5, 0, 0, 0.5, 1])));
  const onAxis = [host, guest]
    .filter(({ form, site }) => form === 'formal' || site.side === 0)
    .map(({ ground }) => ground[along] + (ground[SPAN[along]] - 1) / 2)
    .find((at) => Math.abs(at - middle) <= spare);
  const at = tileOn(
    crossing,
    Math.max(a[crossing], b[crossing]) - 0.5,
    onAxis ?? flip * snapped(flip * slid, width),
  );
  // A way on an axis is a tile wider if it could not otherwise be centred.
  const isOff = snapped(at[along], width) !== at[along];
  return {
    way,
    crossing,
    at,
    width: width + Number(isOff && !isNarrow),
    isArcade: isBroad && random.chance(CHANCE.arcade),
  };
}
