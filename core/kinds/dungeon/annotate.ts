import names from '../../../assets/dungeons/names.json' with { type: 'json' };
import { DistanceFlood, Terrain } from '../../base/grid/floods.ts';
import {
  codeOf,
  findCells,
  fromRows,
  indexOf,
  pointOf,
  WALL,
  type Grid,
  type Point,
} from '../../base/grid/grid.ts';
import { OwnershipFlood } from '../../base/grid/ownership.ts';
import { deriveSeed, Random } from '../../base/random.ts';
import { freeName } from '../../base/words.ts';
import { SAFE_ABOVE } from '../../scoring/scorer.ts';
import { overviewSize, segmentAt, type Dungeon } from './dungeon.ts';
import { builtOverview, roleGrid } from './overview.ts';
import { connectionsAt, stepOf } from './segment/frame.ts';

const SEED = { theme: 4, object: 5, area: 6 };

function terrainOf(grid: Grid): Terrain {
  const terrain = new Terrain(grid);
  grid.cells.forEach((code, index) => terrain.setOpen(terrain.slotOf(index), code !== WALL));
  return terrain;
}

export function exitsOf(map: Grid): Point[] {
  return findCells(map.cells, (code) => code === codeOf('X')).map((index) => pointOf(map, index));
}

/** The chosen exit, or else one of the same segment, since regrowing moves it, or else the first. */
function entranceOf(dungeon: Dungeon, map: Grid): Point | null {
  const { entrance } = dungeon;
  const exits = exitsOf(map);
  const near = exits.filter((exit) => entrance && segmentAt(dungeon, exit) === segmentAt(dungeon, entrance));
  return near.find(({ x, y }) => x === entrance?.x && y === entrance.y) ?? near.at(0) ?? exits.at(0) ?? null;
}

/** By tile: its tier, in equal bands of walking distance from the entrance. 0 where that does not lead. */
export function tierMap(map: Grid, entrance: Point | null, tierCount: number): Uint8Array {
  if (!entrance) return new Uint8Array(map.cells.length);
  const terrain = terrainOf(map);
  const flood = new DistanceFlood(terrain);
  flood.run(terrain.slotOf(indexOf(map, entrance)));
  const farthest = flood.distance[flood.order[flood.reached - 1]];
  return map.cells.map((_, index) => {
    const steps = flood.distance[terrain.slotOf(index)];
    return steps < 0 ? 0 : 1 + Math.floor((tierCount * steps) / (farthest + 1));
  });
}

/** The first of `choices` that is free, or the first with a number. */
function unusedName(choices: readonly string[], taken: Set<string>): string {
  const name = choices.find((choice) => !taken.has(choice)) ?? freeName(choices[0], (one) => taken.has(one));
  taken.add(name);
  return name;
}

/** A theme keeps its name while its source stays where it is. */
function themesOf(dungeon: Dungeon): Dungeon['themes'] {
  const roles = roleGrid(dungeon);
  const sources = findCells(roles.cells, (code) => code === codeOf('C'));
  const terrain = terrainOf(roles);
  const flood = new OwnershipFlood(terrain);
  flood.run(
    sources.map((index) => terrain.slotOf(index)),
    sources.length,
  );
  const named = new Map(dungeon.themes.map(({ name, source }) => [indexOf(roles, source), name]));
  const taken = new Set(sources.flatMap((index) => named.get(index) ?? []));
  const choices = new Random(deriveSeed(dungeon.seed, SEED.theme)).shuffle([...names.themes]);
  const themes = sources.map((index): Dungeon['themes'][number] => ({
    name: named.get(index) ?? unusedName(choices, taken),
    source: pointOf(roles, index),
    reach: [],
  }));
  for (const index of roles.cells.keys()) {
    const slot = terrain.slotOf(index);
    if (flood.owner[slot] >= 0 && flood.safety(slot) > 0)
      themes[flood.owner[slot]].reach.push({
        ...pointOf(roles, index),
        safety: Number(flood.safety(slot).toFixed(3)),
      });
  }
  return themes;
}

/** Neighbours with two or more connections between them, which are those that share an open corner. */
function wellConnectedGroups(overview: Grid): number[][] {
  const seen = new Set<number>();
  return [...overview.cells.keys()].flatMap((start) => {
    if (overview.cells[start] === WALL || seen.has(start)) return [];
    const group = new Set([start]);
    for (const index of group) {
      seen.add(index);
      for (const { x, y } of connectionsAt(overview, index).map(stepOf))
        if (x !== 0 && y !== 0) group.add(index + x).add(index + y * overview.width);
    }
    return group.size > 1 ? [[...group].sort((a, b) => a - b)] : [];
  });
}

/** An area keeps the name of an earlier one that it overlaps. A new one is named for its style. */
function areasOf(dungeon: Dungeon): Dungeon['areas'] {
  const overview = builtOverview(dungeon);
  const earlier = new Set(dungeon.areas);
  const taken = new Set(dungeon.areas.map(({ name }) => name));
  return wellConnectedGroups(overview).map((group) => {
    const members = new Set(group);
    const before = [...earlier].find(({ segments }) =>
      segments.some((at) => members.has(indexOf(overview, at))),
    );
    if (before) earlier.delete(before);
    const random = new Random(deriveSeed(dungeon.seed, SEED.area, group[0]));
    const styles = group.map((index) => dungeon.segments[index].style ?? 'rooms');
    const share = (style: string): number => styles.filter((other) => other === style).length;
    const place = random.pick(names.places[[...new Set(styles)].sort((a, b) => share(b) - share(a))[0]]);
    const choices = random.shuffle(names.adjectives.map((adjective) => `${adjective} ${place}`));
    return {
      name: before?.name ?? unusedName(choices, taken),
      segments: group.map((index) => pointOf(overview, index)),
    };
  });
}

/** Brings the entrance, tiers, themes and areas up to date with the map. */
export function annotated(dungeon: Dungeon): Dungeon {
  const map = fromRows(dungeon.rows);
  const entrance = entranceOf(dungeon, map);
  const tiers = tierMap(map, entrance, dungeon.tierCount);
  const themes = themesOf(dungeon);
  const spread = new Map(
    themes.flatMap(({ reach }, theme) =>
      reach.map((at) => [indexOf(overviewSize(dungeon), at), { theme, safety: at.safety }]),
    ),
  );
  const objects = findCells(map.cells, (code) => code === codeOf('E') || code === codeOf('T')).map(
    (index) => {
      const at = pointOf(map, index);
      const { theme = null, safety = 0 } = spread.get(segmentAt(dungeon, at)) ?? {};
      // Certain in the source's safe area, and ever less likely beyond it.
      const themed = new Random(deriveSeed(dungeon.seed, SEED.object, at.x, at.y)).chance(
        safety / SAFE_ABOVE,
      );
      return { ...at, tier: Math.max(1, tiers[index]), theme: themed ? theme : null };
    },
  );
  return { ...dungeon, entrance, objects, themes, areas: areasOf(dungeon) };
}
