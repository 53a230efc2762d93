import type { Random } from '../../../base/random.ts';
import { clamp, type Element } from '../element.ts';
import { groundOf } from '../platformer/ground.ts';
import type { FillRequest } from '../search/request.ts';
import { layPickup, wantedScene } from './demands.ts';
import type { Piece, Scene } from './piece/piece.ts';
import { mouth } from './piece/roof.ts';
import { arrive, regrade } from './scenes/breathers.ts';
import { OPENINGS, pad } from './scenes/ends.ts';
import { spanOf, type Edge } from './span.ts';
import { Story, type Beat } from './story.ts';
import { Track, type Surroundings } from './track.ts';

/** In columns. A longer stage is told in several acts, each with ideas of its own. */
const ACT = 200;
/** The most of an act that each of these may take. */
const SHARES = { opening: 0.2, climax: 0.36, ending: 0.2 };
/** In columns. An act that is shorter has no ending of its own, and may be little more than its climax. */
const SHORT = 50;
const LEAST_CLIMAX = 28;
const LEAST_OPENING = 4;
/** This share of a stage has nothing that can kill, other than enemies. */
const SAFE_SHARE = 0.12;
/** The rows that a challenge wants above its ground. The rest are for the lie of the land. */
const CHALLENGE_ROWS = 9;
/** Ground that is this much higher or lower than planned is regraded. */
const LEEWAY = 2;
/** In columns before the climax. */
const LAST_MOUTH = 30;
/** Above this demand, ever more of the story gives way to leaps over pits. */
const RELENTLESS = 0.65;
const CHECKPOINT_FROM = 120;
/** What is tried once the story is told and there is still room. */
const SPARE_BEATS: readonly Beat[] = [
  'join',
  'landmark',
  'vary',
  'breather',
  'second',
  'breather',
  'breather',
];
const MOST_WANTED_IN_A_ROW = 3;

/** One act: a safe opening, an idea, its variations, a second idea, the two together, and a climax. */
class Act {
  readonly #request: FillRequest;
  readonly #track: Track;
  readonly #story: Story;
  readonly #from: number;
  readonly #length: number;
  #isIndoors: boolean;

  constructor(request: FillRequest, track: Track, end: number, isIndoors?: boolean) {
    this.#request = request;
    this.#track = track;
    this.#story = new Story(track.random, track.profile, (type) => track.allows(type), {
      isLong: end - track.x >= 2 * SHORT,
      isIndoors,
    });
    this.#from = track.x;
    this.#length = end - track.x;
    this.#isIndoors = this.#story.isIndoorsAt(0);
    track.end = end;
  }

  /** `to` is where the act must arrive, if it is the last. */
  lay(opens: boolean, to?: Edge): void {
    const track = this.#track;
    const { end } = track;
    const close = this.#close(to);
    if (close) track.place(close, (track.end -= close.x));
    const level = close?.firstLevel ?? to?.level ?? 0;
    const approach = 2 * Math.ceil(Math.max(0, level - LEEWAY) / track.profile.height);
    track.end -= approach;
    if (opens) track.safeUntil = track.x + SAFE_SHARE * this.#length;
    if (opens) this.#layOne([...this.#some(OPENINGS), pad], SHARES.opening * this.#length);
    this.#tell();
    track.end += approach;
    this.#arrive(level, close ?? undefined);
    track.skipTo(end, close?.level ?? level, close ?? undefined);
  }

  #some(scenes: readonly Scene[]): Scene[] {
    return this.#track.random.shuffle([...scenes]).slice(0, 3);
  }

  #surroundingsAt(x: number, isIndoors = this.#isIndoors): Surroundings {
    const share = clamp((x - this.#from) / this.#length, [0, 1]);
    const spare = Math.max(0, groundOf(this.#request.stage) - CHALLENGE_ROWS);
    const aim = this.#track.allows('ground') ? Math.round(spare * this.#story.heightAt(share)) : 0;
    return { manner: this.#story.manner, isIndoors, aim, progress: share };
  }

  /** The climax and the ending. They are prepared first, so that the act is sure to have them. */
  #close(to?: Edge): Piece | null {
    const track = this.#track;
    const around = this.#surroundingsAt(track.end - 0.15 * this.#length, this.#story.isIndoorsAt(1));
    const level = this.#length < SHORT ? 0 : Math.max(0, around.aim - 1);
    const share = SHARES.climax + (to?.isEnd ? SHARES.ending : 0);
    const most = Math.min(track.clearAtEnd - LEAST_OPENING, Math.max(LEAST_CLIMAX, share * this.#length));
    const landing: Scene = (piece) => arrive(piece, to?.level ?? piece.level, 2);
    const endings = to?.isEnd ? [...(this.#length < SHORT ? [] : this.#story.endings()), pad] : [landing];
    const climaxes = this.#story.climaxes();
    for (const choices of [climaxes.slice(0, 2), climaxes.slice(2), [undefined]])
      for (const ending of endings)
        for (const climax of choices) {
          const scene: Scene = (piece) => {
            piece.walk(1);
            climax?.(piece);
            ending(piece);
          };
          const piece = track.prepare(scene, around, level, most);
          if (piece) return piece;
        }
    return null;
  }

  /** Lays the first of these that can be laid, with a little plain ground after it. */
  #layOne(scenes: readonly Scene[], most = Infinity): boolean {
    const track = this.#track;
    return scenes.some((scene) => {
      const rested: Scene = (piece) => {
        scene(piece);
        piece.walk(piece.random.pick([1, 2, 2, 3]));
      };
      return track.lay(rested, this.#surroundingsAt(track.x), Math.max(most, 9));
    });
  }

  /** Goes in under the roof, or out from it, if that is due. By the climax it is due in any case. */
  #passMouth(): void {
    const track = this.#track;
    const share = track.end - track.x < LAST_MOUTH ? 1 : (track.x - this.#from) / this.#length;
    const isIndoors = this.#story.isIndoorsAt(share);
    if (isIndoors === this.#isIndoors) return;
    track.lay(mouth(isIndoors), this.#surroundingsAt(track.x, false));
    this.#isIndoors = isIndoors;
  }

  #tell(): void {
    const request = this.#request;
    const track = this.#track;
    const story = this.#story;
    const layScene = (scene: Scene): boolean => this.#layOne([scene]);
    let checkpoint = this.#length >= CHECKPOINT_FROM ? this.#from + this.#length / 2 : Infinity;
    const beats = [...story.beats, ...SPARE_BEATS];
    for (let told = 0; told < beats.length && track.x < track.end; told++) {
      const { x } = track;
      const progress = x / request.stage.goal.x;
      this.#passMouth();
      const { aim, isIndoors } = this.#surroundingsAt(x);
      if (Math.abs(track.level - aim) > LEEWAY) layScene(regrade);
      if (x >= checkpoint && layScene((piece) => piece.put('checkpoint', piece.walk(1))))
        checkpoint = Infinity;
      layPickup(request, track, progress, layScene);
      const isEarly = track.x < track.safeUntil;
      for (let k = 0; k < MOST_WANTED_IN_A_ROW && !isEarly; k++) {
        const wanted =
          (k === 0 && story.nextGate()) || wantedScene(request, track, track.x / request.stage.goal.x);
        if (wanted) layScene(wanted);
      }
      if (told > 0 && isEarly) this.#layOne(story.scenesFor('breather', isIndoors));
      const isPressed = told > 0 && track.random.chance(2 * ((request.demand ?? 0) - RELENTLESS));
      this.#layOne([
        ...(isPressed ? story.scenesFor('leaps', isIndoors) : []),
        ...story.scenesFor(beats[told], isIndoors),
      ]);
      // The act goes on for as long as anything finds room.
      if (told === beats.length - 1 && track.x > x) beats.push(...SPARE_BEATS);
    }
  }

  /** Fills what is left before the climax. */
  #arrive(level: number, next?: Piece): void {
    const track = this.#track;
    if (track.clearAtEnd < track.end - track.x) track.skipTo(track.end - track.clearAtEnd);
    const width = track.end - track.x;
    const scene: Scene = (piece) => arrive(piece, level, width, width);
    const around = this.#surroundingsAt(track.x);
    if (!track.lay(scene, around, width, next)) track.lay(scene, { ...around, isIndoors: false });
  }
}

/** The loose elements of a platformer, as a designer would lay them. They may still break a count. */
export function compose(request: FillRequest, random: Random): Element[] {
  const track = new Track(request, random);
  const { from, to, remnants, isIndoors } = spanOf(request);
  const length = to.x - from.x;
  const acts = Math.max(1, Math.round(length / ACT));
  track.skipTo(from.x, from.level);
  for (let act = 1; act <= acts && length > 0; act++)
    new Act(request, track, from.x + Math.round((length * act) / acts), isIndoors).lay(
      act === 1 && from.isEnd,
      act === acts ? to : undefined,
    );
  return [...remnants, ...track.elements()];
}
