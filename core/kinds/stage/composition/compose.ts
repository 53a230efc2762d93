import type { Random } from '../../../base/random.ts';
import { clamp, type Element } from '../element.ts';
import { groundOf } from '../platformer/ground.ts';
import type { FillRequest } from '../search/request.ts';
import { layPickup, wantedScene } from './demands.ts';
import { pressureOf, type Piece, type Scene } from './piece/piece.ts';
import { ending, opening, pad } from './scenes/ends.ts';
import { arrive, regrade } from './scenes/rests.ts';
import { spanOf, type Edge } from './span.ts';
import { Story } from './story.ts';
import { Track, type Surroundings } from './track.ts';
import { inventWorld, type World } from './world.ts';

/** In columns. A longer stage is told in several acts, each with ideas of its own. */
const ACT = 200;
/** The most of an act that each of these may take. */
const SHARES = { opening: 0.2, climax: 0.28, ending: 0.08 };
/** In columns. An act that is shorter has no ending of its own, and may be little more than its climax. */
const SHORT = 50;
const LEAST_CLIMAX = 28;
/** The rows that a climax wants above the ground on which it begins, so that it has room to climb. */
const CLIMAX_ROWS = 16;
const LEAST_OPENING = 4;
/** This share of a stage has nothing that can kill, other than enemies. */
const SAFE_SHARE = 0.12;
/** The rows that a challenge wants above its ground. The rest are for the lie of the land. */
const CHALLENGE_ROWS = 8;
const SMALL_CHALLENGE_ROWS = 6;
/** Ground that is this much higher or lower than planned is regraded. */
const LEEWAY = 4;
const CHECKPOINT_FROM = 120;
/** In columns. Less than this is not worth a beat. */
const LEAST_BEAT = 12;
const MOST_WANTED_IN_A_ROW = 3;

/** One act: a safe opening, an idea, its variations, a second idea, the two together, and a climax. */
class Act {
  readonly #request: FillRequest;
  readonly #track: Track;
  readonly #world: World;
  readonly #story: Story;
  readonly #from: number;
  readonly #length: number;

  constructor(request: FillRequest, track: Track, end: number, isIndoors?: boolean, turn?: number) {
    this.#request = request;
    this.#track = track;
    this.#world = inventWorld(track.random, track.profile, (type) => track.allows(type), {
      length: end - track.x,
      isIndoors,
      turn,
    });
    this.#story = new Story(track.random, track.profile, this.#world);
    this.#from = track.x;
    this.#length = end - track.x;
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
    if (opens) this.#open();
    this.#tell();
    track.end += approach;
    this.#arrive(level, close ?? undefined);
    track.skipTo(end, close?.level ?? level, close ?? undefined);
    track.finish(this.#from, this.#world.manner, this.#world.underside);
  }

  #open(): void {
    const track = this.#track;
    const around = this.#surroundingsAt(track.x);
    track.safeUntil = track.x + SAFE_SHARE * this.#length;
    track.skipTo(track.x, track.clearAhead < SHORT ? 0 : around.aim);
    if (!track.lay(opening, around, SHARES.opening * this.#length)) track.lay(pad, around);
  }

  #surroundingsAt(x: number): Surroundings {
    const share = clamp((x - this.#from) / this.#length, [0, 1]);
    const spare = Math.max(
      0,
      this.#length < SHORT
        ? Math.min(LEEWAY, groundOf(this.#request.stage) - SMALL_CHALLENGE_ROWS)
        : groundOf(this.#request.stage) - CHALLENGE_ROWS,
    );
    const aim = this.#track.allows('ground') ? Math.round(spare * this.#world.heightAt(share)) : 0;
    const { manner, isIndoors, repertoire } = this.#world;
    return { manner, isIndoors, aim, progress: share, repertoire };
  }

  /** The climax and the ending. They are prepared first, so that the act is sure to have them. */
  #close(to?: Edge): Piece | null {
    const track = this.#track;
    const around = this.#surroundingsAt(track.end - 0.15 * this.#length);
    const rows = groundOf(this.#request.stage);
    const level = this.#length < SHORT ? 0 : Math.min(around.aim, Math.max(LEEWAY, rows - CLIMAX_ROWS));
    const share = SHARES.climax + (to?.isEnd ? SHARES.ending : 0);
    const most = Math.min(
      track.clearAtEnd - LEAST_OPENING,
      Math.max(LEAST_CLIMAX, 1.2 * share * this.#length),
    );
    const landing: Scene = (piece) => arrive(piece, to?.level ?? piece.level, 2);
    const endings = to?.isEnd ? [...(this.#length < SHORT ? [] : [ending]), pad] : [landing];
    const climaxes = this.#story.climaxes(Math.max(LEAST_CLIMAX - 8, SHARES.climax * this.#length));
    for (const choices of [climaxes, [undefined]])
      for (const last of endings)
        for (const climax of choices) {
          const scene: Scene = (piece) => {
            piece.walk(1);
            climax?.(piece);
            last(piece);
          };
          const piece = track.prepare(scene, around, level, most);
          if (piece) return piece;
        }
    return null;
  }

  /** Lays the first of these that can be laid, with a little plain ground after it. */
  #layOne(scenes: readonly Scene[]): boolean {
    const track = this.#track;
    return scenes.some((scene) => {
      const rested: Scene = (piece) => {
        scene(piece);
        piece.walk(Math.round((piece.about(piece.manner.rest) - 2) * (1 - pressureOf(piece.setting.demand))));
      };
      return track.lay(rested, this.#surroundingsAt(track.x));
    });
  }

  #tell(): void {
    const request = this.#request;
    const track = this.#track;
    const story = this.#story;
    const layScene = (scene: Scene): boolean => this.#layOne([scene]);
    let checkpoint = this.#length >= CHECKPOINT_FROM ? this.#from + this.#length / 2 : Infinity;
    const beats = [...story.beats];
    for (let beat; (beat = beats.shift()) && track.x < track.end;) {
      const { x } = track;
      const progress = x / request.stage.goal.x;
      const { aim } = this.#surroundingsAt(x);
      if (Math.abs(track.level - aim) > LEEWAY) layScene(regrade);
      if (
        x >= checkpoint &&
        track.lay((piece) => piece.put('checkpoint', piece.walk(1)), this.#surroundingsAt(track.x))
      )
        checkpoint = Infinity;
      layPickup(request, track, progress, layScene);
      const isEarly = track.x < track.safeUntil;
      for (let k = 0; k < MOST_WANTED_IN_A_ROW && !isEarly; k++) {
        const wanted =
          (k === 0 && story.nextGate()) || wantedScene(request, track, track.x / request.stage.goal.x);
        if (wanted) layScene(wanted);
      }
      const weights = beats.reduce((sum, { weight }) => sum + weight, beat.weight);
      const columns = Math.max(LEAST_BEAT, Math.round(((track.end - track.x) * beat.weight) / weights));
      // What follows the first meeting has pits, so it must wait until the safe opening is over.
      if (beat !== story.beats[0] && isEarly)
        track.lay((piece) => piece.walk(Math.ceil(track.safeUntil - track.x)), this.#surroundingsAt(x));
      if (!this.#layOne(beat.scenes(columns)) && beats.length === 0)
        this.#layOne(story.stroll().scenes(columns));
      // The act goes on for as long as anything finds room.
      if (beats.length === 0 && track.x > x)
        beats.push(track.end - track.x > 2 * LEAST_BEAT ? story.encore() : story.stroll());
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
    new Act(
      request,
      track,
      from.x + Math.round((length * act) / acts),
      isIndoors,
      act === 1 ? request.turn : undefined,
    ).lay(act === 1 && from.isEnd, act === acts ? to : undefined);
  return [...remnants, ...track.elements()];
}
