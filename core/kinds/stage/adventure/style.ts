import { WALL, type Point, type Rect } from '../../../base/grid/grid.ts';
import { grown, overlaps, rectContains } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import { clamp, encloses, fitted, randomElement, type Element } from '../element.ts';
import type { BuiltStage, StageCandidate, StagePlan } from '../game.ts';
import { dig, isPainted, monsterIn } from './dig.ts';
import { boxOf, room } from './elements.ts';

/** The side of the squares of which each should hold part of a room. */
const DISTRICT = 10;
const TRIES_PER_ROOM = 40;

/** The tiles of a narrow hallway that run along other floor, where the two melt into a shapeless blob. */
export function blurredTiles({ tiles: { width, cells } }: BuiltStage, box: Rect): number {
  if (Math.min(box.width, box.height) > 1) return 0;
  const [along, aside] = box.height === 1 ? [1, width] : [width, 1];
  const isOpen = (at: number): boolean => at >= 0 && at < cells.length && cells[at] !== WALL;
  let count = 0;
  for (let k = 1, at = box.y * width + box.x; k < box.width * box.height; k++, at += along)
    if (
      (isOpen(at - aside) && isOpen(at - aside + along)) ||
      (isOpen(at + aside) && isOpen(at + aside + along))
    )
      count++;
  return count;
}

export function untidiness(plan: StagePlan, layout: BuiltStage): number {
  const boxesOf = (type: string): Rect[] => layout.boxes.filter((_, k) => plan.elements[k].type === type);
  const rooms = boxesOf('room');
  const monsters = boxesOf('monster');
  const inner = grown({ x: 0, y: 0, width: plan.width, height: plan.height }, -1);
  const columns = Math.ceil(plan.width / DISTRICT);
  const settled = new Set<number>();
  let sum = 0;
  for (const [k, box] of rooms.entries()) {
    const around = grown(box, 3);
    for (let j = 0; j < k; j++) if (overlaps(around, rooms[j])) sum += 1.5;
    if (!encloses(inner, box)) sum += 2;
    if (box.width > 2 * box.height || box.height > 1.5 * box.width) sum += 0.3;
    sum += 0.02 * Math.max(0, 30 - box.width * box.height);
    for (let y = Math.floor((box.y + 1) / DISTRICT); y * DISTRICT < box.y + box.height - 1; y++)
      for (let x = Math.floor((box.x + 1) / DISTRICT); x * DISTRICT < box.x + box.width - 1; x++)
        settled.add(y * columns + x);
  }
  sum += 0.15 * (columns * Math.ceil(plan.height / DISTRICT) - settled.size);
  for (const box of boxesOf('hallway'))
    sum += 0.5 * blurredTiles(layout, box) + 0.05 * Math.max(0, box.width + box.height - 12);

  const insides = rooms.map((box) => grown(box, -1));
  const isIndoors = (point: Point): boolean => insides.some((inside) => rectContains(inside, point));
  const apart = (a: Point, b: Point): number => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
  for (const end of [plan.start, plan.goal]) if (!isIndoors(end)) sum += 2;
  for (const [k, monster] of monsters.entries()) {
    if (!isIndoors(monster)) sum += 0.8;
    if (apart(monster, plan.start) < 7) sum += 1.5;
    for (let j = 0; j < k; j++) if (apart(monster, monsters[j]) < 2) sum += 0.5;
  }
  return sum;
}

function homesOf({ plan, area, loose }: StageCandidate, type = 'room'): Rect[] {
  const boxes = [...plan.elements, ...loose]
    .filter((one) => one.type === type)
    .map((one) => boxOf(one, plan));
  return boxes.filter((box) => overlaps(area, box));
}

/** Places the rooms apart, the first two round the start and the goal, and then joins and peoples them. */
export function arrange(candidate: StageCandidate, random: Random): void {
  const { plan, area } = candidate;
  const count = (type: string): number => candidate.loose.filter((element) => element.type === type).length;
  const rooms = count('room');
  const monsters = count('monster');
  const others = candidate.loose.filter(({ type }) => !['room', 'hallway', 'monster'].includes(type));
  candidate.loose = others.filter((other) => isPainted(plan, other));
  const taken = [...homesOf(candidate), ...candidate.loose.map((painted) => boxOf(painted, plan))];
  const ends = [plan.start, plan.goal].filter(
    (end) => rectContains(area, end) && !taken.some((box) => rectContains(box, end)),
  );
  for (let k = 0; k < rooms; k++)
    for (let tries = 0; ; tries++) {
      const rolled = randomElement(room, plan, grown(area, -1), random);
      // Where space runs short, rooms shrink and draw closer.
      const squeeze = Math.floor(tries / TRIES_PER_ROOM);
      const [width, height] = [rolled.width, rolled.height].map((side) =>
        Math.max(2, Number(side) - 2 * squeeze),
      );
      const { x, y } =
        k < ends.length && squeeze < 3
          ? { x: ends[k].x - (width >> 1), y: ends[k].y - (height >> 1) }
          : boxOf(rolled, plan);
      const placed = fitted(room, rolled, { x, y, width, height }, plan, grown(area, -1));
      const box = boxOf(placed, plan);
      if (squeeze < 7 && taken.some((other) => overlaps(grown(box, Math.max(0, 3 - (squeeze >> 1))), other)))
        continue;
      taken.push(box);
      candidate.loose.push(placed);
      break;
    }
  dig(candidate);
  const homes = taken.length > 0 ? taken : [...homesOf(candidate, 'hallway'), area].slice(0, 8);
  for (let k = 0; k < monsters; k++) candidate.loose.push(monsterIn(random.pick(homes), random));
  for (const other of others)
    if (!isPainted(plan, other))
      candidate.loose.push({ ...monsterIn(random.pick(homes), random), type: other.type });
}

/** Moves or reshapes a room with its monsters, and digs the hallways again. */
function changeRoom(candidate: StageCandidate, random: Random): boolean {
  const { plan, area } = candidate;
  const rooms = candidate.loose.filter(({ type }) => type === 'room');
  if (rooms.length === 0) return false;
  const chosen = random.pick(rooms);
  const before = boxOf(chosen, plan);
  const roll = random.next();
  const fresh = boxOf(randomElement(room, plan, area, random), plan);
  const wanted =
    roll < 0.25
      ? { ...before, x: fresh.x, y: fresh.y }
      : roll < 0.5
        ? {
            ...fresh,
            x: before.x + ((before.width - fresh.width) >> 1),
            y: before.y + ((before.height - fresh.height) >> 1),
          }
        : { ...before, x: before.x + random.between(-3, 3), y: before.y + random.between(-3, 3) };
  const changed = fitted(room, chosen, wanted, plan, area);
  const after = boxOf(changed, plan);
  const carried = (element: Element): Element => {
    const at = boxOf(element, plan);
    if (element.type !== 'monster' || !rectContains(before, at)) return element;
    const x = after.x + clamp(at.x - before.x + ((after.width - before.width) >> 1), [0, after.width - 1]);
    return {
      ...element,
      x,
      y: after.y + clamp(at.y - before.y + ((after.height - before.height) >> 1), [0, after.height - 1]),
    };
  };
  candidate.loose = candidate.loose.map((element) => (element === chosen ? changed : carried(element)));
  dig(candidate);
  return true;
}

/** Adds a room, or takes one away. */
function recount(candidate: StageCandidate, random: Random): boolean {
  const rooms = candidate.loose.filter(({ type }) => type === 'room');
  const [least, most] = candidate.wanted.get('room') ?? [0, 0];
  if (rooms.length > least && random.chance(0.3))
    candidate.loose.splice(candidate.loose.indexOf(random.pick(rooms)), 1);
  else if (rooms.length < most)
    candidate.loose.push(randomElement(room, candidate.plan, candidate.area, random));
  else return false;
  dig(candidate);
  return true;
}

function rehouse(candidate: StageCandidate, random: Random): boolean {
  const monsters = candidate.loose.filter(({ type }) => type === 'monster');
  const homes = homesOf(candidate, random.chance(0.9) ? 'room' : 'hallway');
  if (homes.length === 0) return false;
  const isNew = monsters.length < (candidate.wanted.get('monster')?.[1] ?? 0) && random.chance(0.3);
  if (!isNew && monsters.length === 0) return false;
  candidate.loose[isNew ? candidate.loose.length : candidate.loose.indexOf(random.pick(monsters))] =
    monsterIn(random.pick(homes), random);
  return true;
}

export function vary(candidate: StageCandidate, random: Random): boolean {
  const roll = random.next();
  if (roll < 0.04) return recount(candidate, random);
  return roll < 0.42 ? changeRoom(candidate, random) : roll < 0.8 && rehouse(candidate, random);
}
