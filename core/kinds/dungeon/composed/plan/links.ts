import type { Dungeon } from '../../dungeon.ts';
import { randomBetween, STREAM } from './chance.ts';
import { pathTo, walkFrom } from './site-graph.ts';
import { hasRole, isLandmark, isPassing, type RoomSite } from './sites.ts';

interface RatedLink {
  readonly sites: readonly [RoomSite, RoomSite];
  readonly cost: number;
}

/** What a link pays to be part of the tree, beside up to 1 by chance. Landmarks become hubs, and prizes dead ends. */
const LINK_COST = {
  landmark: -0.2,
  alongAxis: -2,
  endOfRun: -0.7,
  reward: 1.2,
  finale: 4,
  fightAtEntrance: 1,
  climax: 1,
  toGoal: -10,
  heldOpening: -6,
  newDoorInHeld: 3,
  standingOpen: -100,
};

function standsOpen(a: RoomSite, b: RoomSite): boolean {
  return a.thresholds.get(b)?.some(({ isOpen }) => isOpen) ?? false;
}

/** Whether a neighbour touches a run of segments only at its first or last one. */
function liesAtEnd({ rect: other }: RoomSite, site: RoomSite): boolean {
  const { x, y, width, height } = site.rect;
  if (isLandmark(site)) return false;
  return width > height
    ? other.x + other.width <= x + 1 || other.x >= x + width - 1
    : other.y + other.height <= y + 1 || other.y >= y + height - 1;
}

/** Every pair of neighbours, with those that suit the tree first. */
export function rankedLinks(
  dungeon: Dungeon,
  sites: readonly RoomSite[],
  { entrance, goal, climax }: Partial<Record<'entrance' | 'goal' | 'climax', RoomSite>>,
): RatedLink[] {
  const finale =
    climax && goal
      ? pathTo(
          walkFrom(climax, (site) => (site === entrance ? [] : site.neighbours)),
          goal,
        )
      : [];
  const costOf = (a: RoomSite, b: RoomSite): number => {
    if (standsOpen(a, b)) return LINK_COST.standingOpen;
    if (finale.includes(a) && Math.abs(finale.indexOf(a) - finale.indexOf(b)) === 1 && finale.includes(b))
      return LINK_COST.toGoal;
    const own = (site: RoomSite, other: RoomSite): number =>
      (site === climax ? LINK_COST.climax : LINK_COST.landmark * Number(isLandmark(site))) +
      (site.isHeld ? LINK_COST[site.thresholds.has(other) ? 'heldOpening' : 'newDoorInHeld'] : 0) +
      LINK_COST.endOfRun * Number(isPassing(site) && liesAtEnd(other, site)) +
      LINK_COST.reward * Number(hasRole(site, 'R')) +
      LINK_COST.finale * Number(site === goal || finale.indexOf(site) > 0) +
      LINK_COST.fightAtEntrance * Number(site === entrance && hasRole(other, 'Cc'));
    return (
      own(a, b) +
      own(b, a) +
      LINK_COST.alongAxis * Number(a.side === 0 && b.side === 0) +
      randomBetween(dungeon, STREAM.link, a.place, b.place).next()
    );
  };
  return sites
    .flatMap((a) =>
      [...a.neighbours]
        .filter((b) => b.segments[0] > a.segments[0])
        .map((b) => ({ sites: [a, b] as const, cost: costOf(a, b) })),
    )
    .sort((a, b) => a.cost - b.cost);
}

class Links {
  readonly #of = new Map<RoomSite, RoomSite[]>();
  readonly of = (site: RoomSite): RoomSite[] => this.#of.get(site) ?? [];

  add(a: RoomSite, b: RoomSite): void {
    this.#of.set(a, [...this.of(a), b]).set(b, [...this.of(b), a]);
  }
}

/** Kruskal's spanning tree. It also gives the links that were left over. */
export function spanningTree(ranked: readonly RatedLink[]): { links: Links; spare: RatedLink[] } {
  const links = new Links();
  const parents = new Map<RoomSite, RoomSite>();
  const rootOf = (site: RoomSite): RoomSite => {
    let root = site;
    for (let parent = parents.get(root); parent; parent = parents.get(root)) root = parent;
    if (root !== site) parents.set(site, root);
    return root;
  };
  const spare = ranked.filter(({ sites: [a, b] }) => {
    // What is open between two held rooms cannot be shut, so the locks must reckon with it.
    if (rootOf(a) === rootOf(b) && !standsOpen(a, b)) return true;
    if (rootOf(a) !== rootOf(b)) parents.set(rootOf(a), rootOf(b));
    links.add(a, b);
    return false;
  });
  return { links, spare };
}
