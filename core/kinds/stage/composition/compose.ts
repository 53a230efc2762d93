import type { Random } from '../../../base/random.ts';
import { ABILITIES, type Ability } from '../../../model/movement-profile.ts';
import { randomElement, type Element, type ElementType } from '../element.ts';
import { typeOf } from '../game.ts';
import type { FillRequest } from '../search/request.ts';
import { EARNEST, HARDEST, SAFE, VARIED, type IdeaName } from './challenge-parts.ts';
import { IDEAS } from './ideas.ts';
import { blocks, descent, ditch, finale, gateFor, type Interlude } from './interludes.ts';
import type { Piece } from './piece.ts';
import { SOURCES, THEMES, type Theme } from './themes.ts';
import { Track } from './track.ts';

/** In columns. A longer stage is told in several acts, each with ideas of its own. */
const ACT = 200;
/** The plain ground before the first blocks, as a share of the act, and between pieces. */
const OPENING_SHARE = 0.05;
const REST = { least: 2, most: 4, afterPeak: 7 };
/** After the opening, this share of the act still has no interlude with a pit. */
const SAFE_SHARE = 0.15;
/** The most of an act that its climax and its finale may take. */
const CLIMAX_SHARE = 0.36;
const FINALE_SHARE = 0.1;
const BEFORE_FLAG = 5;
/** After this many pieces in a row have found no room, an act is full. */
const MOST_FAILURES = 12;
/** From higher ground than this, a challenge would lack room. */
const HIGHEST_BASE = 2;
const CHECKPOINT_FROM = 120;
/** A stage shows off these if the player has them. The others come up by themselves. */
const SHOWY: readonly Ability[] = ['doubleJump', 'dash', 'wallJump'];

const challenge =
  (name: IdeaName, stage: number, partner?: IdeaName): Interlude =>
  (piece) =>
    IDEAS[name](piece, stage, partner === name ? undefined : partner);

/** One act: a safe opening, an idea, its variations, a second idea, the two together, and a climax. */
class Act {
  readonly #request: FillRequest;
  readonly #track: Track;
  readonly #theme: Theme;
  readonly #lead: IdeaName;
  readonly #partner: IdeaName;
  /** None comes twice before all have come once. */
  #safeUntil = 0;
  #interludes: Interlude[] = [];

  constructor(request: FillRequest, track: Track) {
    const { random, profile } = track;
    const isUsable = (name: IdeaName): boolean => name !== 'ladders' || profile.climb === 'yes';
    this.#request = request;
    this.#track = track;
    this.#theme = THEMES[random.weighted(THEMES.map(({ weight }) => weight))];
    this.#lead = random.pick(this.#theme.leads.filter(isUsable));
    this.#partner = random.pick(this.#theme.partners.filter((name) => name !== this.#lead));
  }

  lay(end: number, opens: boolean, closes: boolean): void {
    const track = this.#track;
    const length = end - track.x;
    track.end = end;
    if (closes) {
      track.end -= Math.min(BEFORE_FLAG, length >> 4);
      this.#reserve(finale, FINALE_SHARE * length);
    }
    const climaxes = [
      challenge(this.#lead, HARDEST, this.#partner),
      challenge(this.#lead, VARIED),
      challenge('gaps', HARDEST),
    ];
    const { end: last } = track;
    climaxes.some((climax) => this.#reserve(climax, CLIMAX_SHARE * length));
    // A short climax gets a run-in.
    if (last - track.end < (CLIMAX_SHARE * length) / 2)
      this.#reserve(challenge(this.#partner, VARIED, this.#lead), (CLIMAX_SHARE * length) / 2);
    if (opens) track.rest(Math.round(OPENING_SHARE * length * (0.5 + track.random.next())));
    track.hasRoof = Boolean(this.#theme.hasRoof) && track.allows('block');
    if (opens && this.#theme.opening && track.lay(this.#theme.opening)) this.#rest();
    this.#safeUntil = opens ? track.x + SAFE_SHARE * length : 0;
    this.#tell(length >= CHECKPOINT_FROM ? (track.x + end) / 2 : Infinity);
    track.hasRoof = false;
    track.x = end;
    track.level = 0;
  }

  /** Lays a piece at the end of what is left, so that the act is sure to have it. */
  #reserve(lay: Interlude, most: number): boolean {
    const track = this.#track;
    const piece = track.prepare(lay, 0, Math.min(track.clearAtEnd, most));
    if (!piece) return false;
    track.end -= piece.x;
    track.reserve(piece, track.end);
    track.end -= REST.least;
    return true;
  }

  #tell(middle: number): void {
    const track = this.#track;
    const { random } = track;
    const story = this.#story();
    let checkpoint = middle;
    for (let failures = 0; failures < MOST_FAILURES && track.x < track.end;) {
      if (track.x >= checkpoint && track.lay((piece) => piece.put('checkpoint', piece.walk(3) + 1)))
        checkpoint = Infinity;
      if (track.level > HIGHEST_BASE) track.lay(descent);
      const isLaid = track.lay(this.#demanded() ?? story.shift() ?? this.#variation());
      if (isLaid) this.#rest();
      const hasInterlude = (!isLaid || random.chance(this.#theme.leisure)) && track.lay(this.#interlude());
      if (hasInterlude) this.#rest();
      failures = isLaid || hasInterlude ? 0 : failures + 1;
    }
  }

  #story(): Interlude[] {
    const [lead, partner] = [this.#lead, this.#partner].map(
      (name) => (stage: number) => challenge(name, stage),
    );
    const showy = SHOWY.filter((ability) => this.#track.profile[ability] === 'yes').map(gateFor);
    return [
      lead(SAFE),
      lead(EARNEST),
      ...showy,
      partner(this.#track.random.chance(0.5) ? SAFE : EARNEST),
      lead(VARIED),
      challenge(this.#lead, VARIED, this.#partner),
    ];
  }

  #variation(): Interlude {
    const { random } = this.#track;
    const partner = random.chance(0.5) ? this.#lead : undefined;
    return challenge(random.pick(this.#theme.partners), random.between(EARNEST, VARIED), partner);
  }

  #interlude(): Interlude {
    const { random } = this.#track;
    if (this.#interludes.length === 0) this.#interludes = random.shuffle([...this.#theme.interludes]);
    const next = this.#interludes.pop() ?? blocks;
    return next === ditch && this.#track.x < this.#safeUntil ? blocks : next;
  }

  #rest(): void {
    const { random } = this.#track;
    this.#track.rest(random.chance(0.15) ? REST.afterPeak : random.between(REST.least, REST.most));
  }

  /** A piece for whatever is falling behind: a pickup, one of the designer's elements, or a count in the rules. */
  #demanded(): Interlude | undefined {
    const track = this.#track;
    const { game, stage, usual } = this.#request;
    const progress = track.x / stage.goal.x;
    const pickups = ABILITIES.filter((ability) => stage.movement?.[ability] === 'pickup');
    const due = pickups.find(
      (one, k) => track.profile[one] === 'pickup' && progress > (0.6 * (k + 0.5)) / pickups.length,
    );
    if (due) this.#layPickup(due);
    const behind = game.types.filter(({ id, own }) => {
      const wanted =
        own && !own.entityType ? (usual.get(id)?.[0] ?? 0) : track.lacking(id) + track.countOf(id);
      return (
        (own ? !own.entityType : id in SOURCES) &&
        track.countOf(id) < wanted * Math.min(1, 1.4 * progress) - 0.3
      );
    });
    if (behind.length === 0 || track.x < this.#safeUntil || track.random.chance(0.25)) return undefined;
    const type = track.random.pick(behind);
    if (type.own) return (piece) => this.#layOwn(piece, type);
    const source = SOURCES[type.id];
    return typeof source === 'string' ? challenge(source, track.random.between(EARNEST, VARIED)) : source;
  }

  /** The pickup, unless the designer has placed it, and then something that needs it. */
  #layPickup(ability: Ability): void {
    const track = this.#track;
    const placed = this.#request.stage.elements.find((element) => element.ability === ability);
    if (placed && placed.x >= track.x) return;
    if (!placed && !track.lay((piece) => piece.put('pickup', piece.walk(5) + 2, 0, { ability }))) return;
    track.find(ability);
    if (track.lay(gateFor(ability))) this.#rest();
  }

  #layOwn(piece: Piece, type: ElementType): void {
    const { game, stage, area } = this.#request;
    const element = { ...randomElement(type, stage, area, piece.random), x: 1, lift: 0 };
    piece.elements.push(element);
    piece.walk(typeOf(game, type.id).box(element, stage).width + 2);
  }
}

/** The loose elements of a platformer, as a designer would lay them. They may still break a count. */
export function compose(request: FillRequest, random: Random): Element[] {
  const { stage } = request;
  const track = new Track(request, random);
  const { x: from, end: to } = track;
  const acts = Math.max(1, Math.round((to - from) / ACT));
  for (let act = 1; act <= acts && from < to; act++) {
    const opens = act === 1 && request.area.x <= stage.start.x;
    const closes = act === acts && request.area.x + request.area.width > stage.goal.x;
    new Act(request, track).lay(Math.round(from + ((to - from) * act) / acts), opens, closes);
  }
  return track.elements();
}
