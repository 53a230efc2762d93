import { UnmetError } from '../../../base/errors.ts';
import { codeOf, FLOOR, WALL } from '../../../base/grid/grid.ts';
import { SYMMETRY_NAMES, type Symmetry, type Turn } from '../../../base/grid/symmetry.ts';
import { counted, listed } from '../../../base/words.ts';
import type { Genre } from '../../../model/genre.ts';
import type { CountRange, Limits } from './limits.ts';

/** How many free sets of one, two and four twins there are, by size. */
type Room = number[];

function roomIn({ frozen, twins }: Limits): Room {
  const room = [0, 0, 0, 0, 0];
  for (let index = 0; index < frozen.length; index++) {
    let size = 1;
    for (let twin = twins?.[index] ?? index; twins && twin !== index; twin = twins[twin]) size++;
    room[size] += 1 - frozen[index];
  }
  return room.map((tiles, size) => (size === 0 ? 0 : tiles / size));
}

/** The room that is left after placing `count` tiles, in sets as large as can be, or null if they do not fit. */
function roomAfter(room: Room, count: number): Room | null {
  const left = [...room];
  for (const size of [4, 2, 1]) {
    const sets = Math.min(left[size], Math.floor(count / size));
    left[size] -= sets;
    count -= sets * size;
  }
  return count === 0 ? left : null;
}

/**
 * For each range, a count in it that fits the free tiles and their symmetry, as near as can be to the one wanted.
 * Gives instead the first range for which there is none. `cells` supplies the frozen tiles.
 */
export function planCounts(
  limits: Limits,
  cells: Uint8Array,
  wanted: (range: CountRange) => number,
): { counts: CountRange[] } | { misfit: CountRange } {
  const fixed = new Int32Array(128);
  for (let at = limits.frozen.indexOf(1); at >= 0 && at < cells.length; at++)
    if (limits.frozen[at] && cells[at] !== FLOOR && cells[at] !== WALL) fixed[cells[at]]++;
  let room = roomIn(limits);
  let spare = room.reduce((sum, sets, size) => sum + sets * size, 0);
  for (const { code, least } of limits.counts) spare -= Math.max(0, least - fixed[code]);
  const counts: CountRange[] = [];
  // Ranges with the least choice go first.
  for (const range of limits.counts.toSorted((a, b) => a.most - a.least - (b.most - b.least))) {
    const { code, family = [code] } = range;
    const placed = counts.find((planned) => family.includes(planned.code));
    if (placed) {
      counts.push({ ...placed, code });
      continue;
    }
    const least = Math.max(range.least, fixed[code]);
    const aim = Math.max(least, Math.min(range.most, wanted(range), least + Math.max(0, spare >> 1)));
    const options = [0, 1, -1, 2, -2, 3, -3]
      .map((offset) => aim + offset)
      .filter((count) => count >= least && count <= range.most)
      .flatMap((count) => {
        const left = roomAfter(room, (count - fixed[code]) * family.length);
        return left ? [{ count, left }] : [];
      });
    const choice = options.find(({ left }) => !limits.twins || left[1] === room[1]) ?? options.at(0);
    if (!choice) return { misfit: range };
    room = choice.left;
    spare -= choice.count - least;
    counts.push({ code, least: choice.count, most: choice.count });
  }
  return { counts };
}

/** Gives the tiles that a symmetry turns into each other one range: the counts that suit them all. */
export function inFamilies(
  genre: Genre,
  ranges: readonly CountRange[],
  { symmetry, counterparts }: Turn,
): CountRange[] {
  return ranges.map((range) => {
    const family = [...new Set(counterparts.get(range.code))];
    if (family.length === 0) return range;
    const kin = ranges.filter(({ code }) => family.includes(code));
    const least = Math.max(...kin.map((one) => one.least));
    const most = Math.min(...kin.map((one) => one.most));
    if (least <= most) return { code: range.code, least, most, family };
    const names = genre.tiles
      .filter(({ symbol }) => family.includes(codeOf(symbol)))
      .map(({ plural }) => plural.toLowerCase());
    throw new UnmetError(
      `The symmetry "${SYMMETRY_NAMES[symmetry]}" makes ${listed(names, 'and')} in equal numbers. Give them the same count, or change the symmetry.`,
    );
  });
}

/** Names the counts that no map within these limits can have. */
export function checkCounts(genre: Genre, limits: Limits, cells: Uint8Array, symmetry: Symmetry): void {
  const plan = planCounts(limits, cells, ({ least }) => least);
  if ('counts' in plan) return;
  const { code, least, most } = plan.misfit;
  const tile = genre.tiles.find(({ symbol }) => codeOf(symbol) === code);
  const things = `${least === most ? least : `${least} to ${most}`} ${(most === 1 ? tile?.name : tile?.plural)?.toLowerCase()}`;
  const size = `${limits.width} × ${limits.height}`;
  const unbound = {
    ...limits,
    twins: undefined,
    counts: limits.counts.map((range) => ({ ...range, family: undefined })),
  };
  if (limits.twins && 'counts' in planCounts(unbound, cells, (range) => range.least))
    throw new UnmetError(
      `The symmetry "${SYMMETRY_NAMES[symmetry]}" cannot give ${things} on this ${size} map, since each needs its twins. Change the count or the symmetry.`,
    );
  const locked = cells.filter((cell, index) => cell === code && limits.frozen[index]).length;
  if (locked > most) throw new UnmetError(`The map cannot have only ${things}: ${locked} are locked.`);
  const needed = limits.counts.reduce((sum, range) => sum + range.least, 0);
  const free = limits.frozen.filter((held) => !held).length;
  throw new UnmetError(
    `There is no room for ${things}: the counts ask for ${counted(needed, 'special tile')}, and this ${size} map has ${counted(free, 'free tile')}.`,
  );
}
