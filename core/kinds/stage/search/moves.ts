import type { Point, Rect } from '../../../base/grid/grid.ts';
import { overlaps } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import { clamp, fitted, randomElement, type Element, type ElementType, type Range } from '../element.ts';
import { typeOf } from '../game.ts';
import type { Fault } from '../rules/faults.ts';
import type { FillRequest } from './request.ts';

/** About normal, with a deviation of 1. Sums give the same bits on every machine, where logarithms need not. */
function normal(random: Random): number {
  let sum = -6;
  for (let k = 0; k < 12; k++) sum += random.next();
  return sum;
}

/** Changes to the loose elements of a stage that need to know nothing of its game. Each works in place. */
export class Moves {
  readonly #request: FillRequest;
  readonly #loose: Element[];
  readonly #random: Random;

  constructor(request: FillRequest, loose: Element[], random: Random) {
    this.#request = request;
    this.#loose = loose;
    this.#random = random;
  }

  /** Displaces one parameter by a normal step of a sixth of its range, or gives a choice another value. */
  tweak(k: number): void {
    const { stage, area } = this.#request;
    const random = this.#random;
    const element = this.#loose[k];
    const { parameters } = this.#type(element);
    const parameter = parameters.at(random.below(parameters.length + 1));
    const key = parameter?.key ?? 'x';
    if (parameter && 'choices' in parameter) {
      const others = parameter.choices.filter(({ value }) => value !== element[key]);
      this.#loose[k] = { ...element, [key]: random.pick(others).value };
    } else {
      const now = Number(element[key]);
      const [least, most]: Range = parameter
        ? (parameter.usual ?? [0, stage.height - 1])
        : [area.x, area.x + area.width - 1];
      const step = Math.round((normal(random) * (most - least)) / 6) || random.pick([-1, 1]);
      this.#loose[k] = { ...element, [key]: clamp(now + step, [Math.min(least, now), Math.max(most, now)]) };
    }
    this.#shift(k, 0, 0);
  }

  /** Any one change. */
  vary(): void {
    const random = this.#random;
    const roll = random.next();
    const k = random.below(this.#loose.length);
    if (roll < 0.08 || this.#loose.length === 0)
      this.#recount(this.#lackingOwnType() ?? random.pick(this.#request.types), random.chance(0.6));
    else if (roll < 0.3) this.tweak(k);
    else if (roll < 0.52) this.#shift(k, random.between(-3, 3), random.between(-1, 1));
    else if (roll < 0.66) this.#shiftGroup(k);
    else if (roll < 0.8) this.#putNear(k, this.#box(random.pick(this.#loose)), 8);
    else if (roll < 0.88) this.#swap(k, random.below(this.#loose.length));
    else this.#renew(k);
  }

  /** A change that may mend a fault. */
  mend({ rule: position, elements, at }: Fault): void {
    const { game, stage } = this.#request;
    const random = this.#random;
    const rule = position === null ? null : stage.rules[position];
    const culprit = elements.length > 0 ? random.pick(elements) : -1;
    const k = culprit - stage.elements.length;
    if (rule && 'count' in rule) return this.#recount(typeOf(game, rule.type), culprit < 0);

    if (rule?.rule === 'overlap' && rule.types.length > 0) {
      const hosts = [...stage.elements, ...this.#loose].filter(({ type }) => rule.types.includes(type));
      if (k >= 0 && hosts.length === 0 && random.chance(0.5)) return void this.#loose.splice(k, 1);
      if (k >= 0 && hosts.length > 0 && random.chance(0.7))
        return this.#putNear(k, this.#box(random.pick(hosts)), 0);
      const guest = k >= 0 ? this.#loose[k] : stage.elements[culprit];
      return this.#bring(typeOf(game, random.pick(rule.types)), this.#box(guest), 0);
    }
    if (at && (k < 0 || random.chance(0.3)))
      return this.#bring(random.pick(this.#request.types), { ...at, width: 1, height: 1 }, 5);
    if (k < 0) return this.vary();
    const roll = random.next();
    if (roll < 0.1) this.#loose.splice(k, 1);
    else if (roll < 0.35) this.tweak(k);
    else if (roll < 0.6) this.#shift(k, random.between(-4, 4), random.between(-2, 2));
    else this.#renew(k);
  }

  #type(element: Element): ElementType {
    return typeOf(this.#request.game, element.type);
  }

  #box(element: Element): Rect {
    return this.#type(element).box(element, this.#request.stage);
  }

  #moveTo(k: number, { x, y }: Point): void {
    const { stage, area } = this.#request;
    const element = this.#loose[k];
    const type = this.#type(element);
    const box = this.#box(element);
    const moved = { ...fitted(type, element, { x, y, width: box.width, height: box.height }, stage, area) };
    // A move must not carry a height out of its usual range.
    for (const parameter of type.parameters)
      if ('range' in parameter && parameter.usual && moved[parameter.key] !== element[parameter.key])
        moved[parameter.key] = clamp(Number(moved[parameter.key]), parameter.usual);
    this.#loose[k] = moved;
  }

  #shift(k: number, across: number, down: number): void {
    const { x, y } = this.#box(this.#loose[k]);
    this.#moveTo(k, { x: x + across, y: y + down });
  }

  /** Moves neighbours together, so that a platform keeps its hole and a peak its shape. */
  #shiftGroup(k: number): void {
    const random = this.#random;
    const { x, width } = this.#box(this.#loose[k]);
    const around = random.below(14);
    const across = random.between(-5, 5);
    const band = { x: x - around, y: 0, width: width + 2 * around, height: this.#request.stage.height };
    for (const [j, element] of this.#loose.entries())
      if (overlaps(band, this.#box(element))) this.#shift(j, across, 0);
  }

  #putNear(k: number, { x, y, width, height }: Rect, within: number): void {
    const random = this.#random;
    const own = this.#box(this.#loose[k]);
    this.#moveTo(k, {
      x: random.between(x - within - own.width + 1, x + width - 1 + within),
      y: random.between(y - within - own.height + 1, y + height - 1 + within),
    });
  }

  #swap(k: number, j: number): void {
    const across = this.#loose[j].x - this.#loose[k].x;
    this.#shift(k, across, 0);
    this.#shift(j, -across, 0);
  }

  #fresh(type: ElementType): Element {
    return randomElement(type, this.#request.stage, this.#request.area, this.#random);
  }

  #renew(k: number): void {
    this.#loose[k] = this.#fresh(this.#type(this.#loose[k]));
  }

  #membersOf({ id }: ElementType): number[] {
    return this.#loose.flatMap((element, k) => (element.type === id ? [k] : []));
  }

  #lackingOwnType(): ElementType | undefined {
    const { types, usual } = this.#request;
    return types.find((type) => type.own && this.#membersOf(type).length < (usual.get(type.id)?.[0] ?? 0));
  }

  #recount(type: ElementType, adding: boolean): void {
    const members = this.#membersOf(type);
    const [least, most] = this.#request.wanted.get(type.id) ?? [0, 0];
    if (adding && members.length < most) this.#loose.push(this.#fresh(type));
    else if (!adding && members.length > least) this.#loose.splice(this.#random.pick(members), 1);
  }

  /** Brings an element of a type to a place: a new one if there may be more, or else one from elsewhere. */
  #bring(type: ElementType, place: Rect, within: number): void {
    if (this.#random.chance(0.5)) this.#recount(type, true);
    const members = this.#membersOf(type);
    if (members.length === 0) return;
    this.#putNear(
      this.#random.chance(0.5) ? members[members.length - 1] : this.#random.pick(members),
      place,
      within,
    );
  }
}
