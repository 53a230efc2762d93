import names from '../../../../assets/dungeons/names.json' with { type: 'json' };
import { terrainOf } from '../../../base/grid/floods.ts';
import { codeOf, findCells, indexOf, pointOf, WALL, type Grid, type Point } from '../../../base/grid/grid.ts';
import { OwnershipFlood } from '../../../base/grid/ownership.ts';
import { derivedId } from '../../../base/ids.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import { freeName } from '../../../base/words.ts';
import { pairByDistance } from '../../../model/follow-entities.ts';
import type { Dungeon } from '../dungeon.ts';
import { builtOverview, roleGrid } from '../overview/overview.ts';
import { connectionsAt, stepOf } from '../segment/frame.ts';

/** What a theme and an area have in common. */
export type NamedPlace = Pick<Dungeon['areas'][number], 'id' | 'name' | 'isNamed'>;

const SEED = { theme: 4, area: 6 };
const GENERATED_NAMES = new Set([
  ...names.themes,
  ...Object.values(names.places).flatMap((places) =>
    places.flatMap((place) => names.adjectives.map((adjective) => `${adjective} ${place}`)),
  ),
]);

/** Older dungeons do not say who gave a name, but one that the generator cannot give is the designer's. */
export function isDesignersName({ name, isNamed }: NamedPlace): boolean {
  return isNamed ?? !GENERATED_NAMES.has(name.replace(/ \d+$/, ''));
}

/** A name that was stored without an id gets one for good at the next edit. */
export function nameIdOf({ id, name }: NamedPlace): string {
  return id ?? derivedId('name', name);
}

export function renamed(dungeon: Dungeon, list: 'themes' | 'areas', id: string, name: string): Dungeon {
  const entries = dungeon[list].map((entry) =>
    nameIdOf(entry) === id ? { ...entry, id, name, isNamed: true } : entry,
  );
  return { ...dungeon, [list]: entries };
}

function keptName(entry: NamedPlace): NamedPlace {
  return { id: nameIdOf(entry), name: entry.name, ...(entry.isNamed && { isNamed: true }) };
}

/** The first of `choices` that is free, or the first with a number. */
function newName({ generation = 0 }: Dungeon, choices: readonly string[], taken: Set<string>): NamedPlace {
  const name = choices.find((choice) => !taken.has(choice)) ?? freeName(choices[0], (one) => taken.has(one));
  taken.add(name);
  return { id: derivedId('name', name, generation), name };
}

/** For each source, the earlier theme that it carries on: the one in its place, or the nearest that the designer named. */
function earlierThemes({ themes }: Dungeon, sources: readonly Point[]): (NamedPlace | undefined)[] {
  const stays = ({ x, y }: Point): boolean => sources.some((source) => source.x === x && source.y === y);
  const carried = themes.filter((theme) => isDesignersName(theme) || stays(theme.source));
  const pairs = pairByDistance(
    carried.map(({ source }) => source),
    sources,
  );
  return sources.map((_, position) => carried[pairs.indexOf(position)]);
}

export function themesOf(dungeon: Dungeon): Dungeon['themes'] {
  const roles = roleGrid(dungeon);
  const sources = findCells(roles.cells, (code) => code === codeOf('C'));
  const terrain = terrainOf(roles, (index) => roles.cells[index] !== WALL);
  const flood = new OwnershipFlood(terrain);
  flood.run(
    sources.map((index) => terrain.slotOf(index)),
    sources.length,
  );
  const earlier = earlierThemes(
    dungeon,
    sources.map((index) => pointOf(roles, index)),
  );
  const taken = new Set(earlier.flatMap((theme) => theme?.name ?? []));
  const choices = new Random(deriveSeed(dungeon.seed, SEED.theme)).shuffle([...names.themes]);
  const themes = sources.map((index, position): Dungeon['themes'][number] => ({
    ...(earlier[position] ? keptName(earlier[position]) : newName(dungeon, choices, taken)),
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

/** An area keeps the name of an earlier one that it overlaps, the designer's first. A new one is named for its style. */
export function areasOf(dungeon: Dungeon): Dungeon['areas'] {
  const overview = builtOverview(dungeon);
  const earlier = new Set(
    dungeon.areas.toSorted((a, b) => Number(isDesignersName(b)) - Number(isDesignersName(a))),
  );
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
      ...(before ? keptName(before) : newName(dungeon, choices, taken)),
      segments: group.map((index) => pointOf(overview, index)),
    };
  });
}
