import { bestBy } from '../../../../base/best.ts';
import { segmentAt, type Dungeon } from '../../dungeon.ts';
import { outsideOf, planLocks, type PlannedLock } from './lock-order.ts';
import { waysOf, type PlannedWay } from './passages.ts';
import { pathTo, stepsTo, walkFrom, type Neighbours } from './site-graph.ts';
import { hasExit, hasRole, isLandmark, randomAt, STREAM, type RoomSite } from './sites.ts';

/** How a dungeon is played, before any of its tiles is drawn. */
export interface RoutePlan {
  readonly entrance?: RoomSite;
  readonly goal?: RoomSite;
  /** The last great fight. */
  readonly climax?: RoomSite;
  /** In the order of play. */
  readonly locks: readonly PlannedLock[];
  readonly ways: readonly PlannedWay[];
  /** The sites that hold a way and no room. */
  readonly passages: ReadonlySet<RoomSite>;
}

/** What a link pays to be part of the tree, beside up to 1 by chance. Landmarks become hubs, and prizes dead ends. */
const LINK_COST = { landmark: -0.7, reward: 1.2, finale: 4, fightAtEntrance: 2, climax: 1.5, toGoal: -10 };
const LOOP_CHANCE = 0.9;
/** A link is no loop worth having if the walk round is this short, unless a landmark makes it longer. */
const SHORT_WALK = 2;

const beside: Neighbours = (site) => site.neighbours;

function endsOf(
  dungeon: Dungeon,
  sites: readonly RoomSite[],
): Pick<RoutePlan, 'entrance' | 'goal' | 'climax'> {
  const exits = sites.filter(hasExit);
  const stored = dungeon.entrance && segmentAt(dungeon, dungeon.entrance);
  const calm = (exit: RoomSite): number => {
    const walk = walkFrom(exit, beside);
    return [...walk].find(([site]) => hasRole(site, 'C'))?.[1].steps ?? 0;
  };
  const entrance =
    exits.find(({ segments }) => stored !== null && segments.includes(stored)) ?? bestBy(exits, calm);
  if (!entrance) return {};
  const fromEntrance = walkFrom(entrance, beside);
  const goal = bestBy(exits, (exit) =>
    exit === entrance || !fromEntrance.has(exit) ? -Infinity : stepsTo(fromEntrance, exit),
  );
  if (!goal) return { entrance };
  const fromGoal = walkFrom(goal, (site) => (site === entrance ? [] : site.neighbours));
  const beforeGoal = walkFrom(entrance, (site) => (site === goal ? [] : site.neighbours));
  const climax = bestBy(
    sites.filter((site) => hasRole(site, 'Cc') && !hasExit(site) && beforeGoal.has(site)),
    (site) => 2 * Number(hasRole(site, 'C')) + Number(isLandmark(site)) - 1.1 * stepsTo(fromGoal, site),
  );
  return { entrance, goal, climax };
}

/** Every pair of neighbours, with those that suit the tree first. */
function rankedLinks(
  dungeon: Dungeon,
  sites: readonly RoomSite[],
  { entrance, goal, climax }: Partial<RoutePlan>,
): RoomSite[][] {
  const finale =
    climax && goal
      ? pathTo(
          walkFrom(climax, (site) => (site === entrance ? [] : site.neighbours)),
          goal,
        )
      : [];
  const costOf = (a: RoomSite, b: RoomSite): number => {
    if (finale.includes(a) && Math.abs(finale.indexOf(a) - finale.indexOf(b)) === 1 && finale.includes(b))
      return LINK_COST.toGoal;
    const own = (site: RoomSite, other: RoomSite): number =>
      (site === climax ? LINK_COST.climax : LINK_COST.landmark * Number(isLandmark(site))) +
      LINK_COST.reward * Number(hasRole(site, 'R')) +
      LINK_COST.finale * Number(site === goal || finale.indexOf(site) > 0) +
      LINK_COST.fightAtEntrance * Number(site === entrance && hasRole(other, 'Cc'));
    return (
      own(a, b) +
      own(b, a) +
      randomAt(dungeon, STREAM.link, a.rect, b.rect.x - a.rect.x, b.rect.y - a.rect.y).next()
    );
  };
  return sites
    .flatMap((a) =>
      [...a.neighbours]
        .filter((b) => b.segments[0] > a.segments[0])
        .map((b) => ({ link: [a, b], cost: costOf(a, b) })),
    )
    .sort((a, b) => a.cost - b.cost)
    .map(({ link }) => link);
}

class Links {
  readonly #of = new Map<RoomSite, RoomSite[]>();
  readonly of = (site: RoomSite): RoomSite[] => this.#of.get(site) ?? [];

  add(a: RoomSite, b: RoomSite): void {
    this.#of.set(a, [...this.of(a), b]).set(b, [...this.of(b), a]);
  }
}

/** Kruskal's spanning tree. It also gives the links that were left over. */
function spanningTree(ranked: readonly RoomSite[][]): { links: Links; spare: RoomSite[][] } {
  const links = new Links();
  const parents = new Map<RoomSite, RoomSite>();
  const rootOf = (site: RoomSite): RoomSite => {
    let root = site;
    for (let parent = parents.get(root); parent; parent = parents.get(root)) root = parent;
    if (root !== site) parents.set(site, root);
    return root;
  };
  const spare = ranked.filter(([a, b]) => {
    if (rootOf(a) === rootOf(b)) return true;
    parents.set(rootOf(a), rootOf(b));
    links.add(a, b);
    return false;
  });
  return { links, spare };
}

/** Plans a tree of ways with the climax before the goal, then its locks, and then loops that get round none of them. */
export function planRoutes(dungeon: Dungeon, sites: readonly RoomSite[]): RoutePlan {
  const ends = endsOf(dungeon, sites);
  const { entrance, goal, climax } = ends;
  const { links, spare } = spanningTree(rankedLinks(dungeon, sites, ends));
  const main = entrance && goal ? pathTo(walkFrom(entrance, links.of), goal) : [];
  const mustLock = dungeon.rules?.locksMatter ?? false;
  const lockCount = Math.max(dungeon.lockCount ?? 0, Number(mustLock));
  const target = climax && main.includes(climax) ? climax : goal;
  const locks = entrance && target ? planLocks(links.of, entrance, target, lockCount, mustLock) : [];

  const zoneOf = new Map<RoomSite, RoomSite>();
  for (const { behind } of locks)
    for (const site of walkFrom(behind, outsideOf(locks, links.of)).keys()) zoneOf.set(site, behind);
  const finale = new Set(climax && main.includes(climax) ? main.slice(main.indexOf(climax) + 1) : [goal]);
  const isDeadEnd = (site: RoomSite): boolean => finale.has(site) || hasRole(site, 'R');
  const loops = spare.filter(([a, b]) => {
    const isWanted = randomAt(
      dungeon,
      STREAM.link,
      a.rect,
      b.rect.x - a.rect.x,
      b.rect.y - a.rect.y,
      1,
    ).chance(LOOP_CHANCE);
    if (!isWanted || zoneOf.get(a) !== zoneOf.get(b) || isDeadEnd(a) || isDeadEnd(b)) return false;
    const round = pathTo(walkFrom(a, links.of, SHORT_WALK), b);
    if (round.length > 0 && !round.some(isLandmark)) return false;
    links.add(a, b);
    return true;
  });

  return { ...ends, locks, ...waysOf(dungeon, sites, { links: links.of, main, loops, locks }) };
}
