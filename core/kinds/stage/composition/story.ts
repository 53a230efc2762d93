import type { Random } from '../../../base/random.ts';
import type { Ability, MovementProfile } from '../../../model/movement-profile.ts';
import { hopsOn } from './ideas/hops.ts';
import { IDEAS, type IdeaName } from './ideas/ideas.ts';
import { EARNEST, HARDEST, SAFE, VARIED } from './ideas/turn.ts';
import { addHighRoad, addNiche, addSentries, addTemptation } from './piece/extras.ts';
import type { Manner, Scene } from './piece/piece.ts';
import { blocks, boulders, ditch, knoll, pack, pen } from './scenes/breathers.ts';
import { ENDINGS } from './scenes/ends.ts';
import { gateFor } from './scenes/gates.ts';
import { INDOOR_LANDMARKS, THEMES, type Theme } from './themes.ts';

/** A stage shows off these if the player has them. The others come up by themselves. */
const SHOWY: readonly Ability[] = ['doubleJump', 'dash', 'wallJump'];
/** The element without which an idea is nothing. */
const NEEDS: Partial<Record<IdeaName, string>> = {
  springs: 'spring',
  pipes: 'pipe',
  ladders: 'ladder',
  ramps: 'staircase',
  chambers: 'wall',
  warrens: 'wall',
};
/** These hang from a roof, or are cut into it. */
const HANGING: readonly IdeaName[] = ['sills', 'lamps', 'chambers'];
/** The parts of an act that a roof may cover, as shares of its length. */
const ROOFED = [
  [0, 1],
  [0.05, 1],
  [0.2, 0.7],
  [0.4, 1],
  [0, 0.55],
  [0.3, 1],
];
/** The lie of the land: its height from 0 to 1, at each share of an act. */
const RELIEFS: readonly ((share: number) => number)[] = [
  (share) => share,
  (share) => 1 - share,
  (share) => Math.sin(Math.PI * share),
  (share) => Math.abs(1 - 2 * share),
  (share) => Math.sin(2 * Math.PI * share) ** 2,
];
/** The orders in which an act is told, up to its climax. Each is cut from the end if there is no room for it all. */
const FORMS = [
  ['meet', 'earnest', 'landmark', 'second', 'vary', 'breather', 'join', 'landmark'],
  ['meet', 'breather', 'earnest', 'vary', 'landmark', 'second', 'join', 'breather'],
  ['meet', 'landmark', 'earnest', 'second', 'breather', 'join', 'landmark', 'vary'],
  ['meet', 'earnest', 'second', 'landmark', 'vary', 'join', 'breather', 'landmark'],
] as const;

export type Beat = (typeof FORMS)[number][number] | 'leaps';

/** What one act is about: where it lies, the idea that it brings in, and the one that it joins to that. */
export class Story {
  readonly manner: Manner;
  readonly beats: Beat[];
  readonly #random: Random;
  readonly #theme: Theme;
  readonly #lead: IdeaName;
  readonly #partner: IdeaName;
  readonly #relief: (share: number) => number;
  readonly #roofed: readonly number[];
  readonly #gates: Scene[];
  /** How many more it may have. They are memorable, so they must be rare. */
  #landmarks: number;
  /** No landmark or breather comes twice before all have come once. */
  readonly #shown = new Set<Scene>();

  constructor(
    random: Random,
    profile: MovementProfile,
    allows: (type: string) => boolean,
    { isLong, isIndoors }: { isLong: boolean; isIndoors?: boolean },
  ) {
    const isUsable = (name: IdeaName): boolean =>
      allows(NEEDS[name] ?? 'block') && (isIndoors !== false || !HANGING.includes(name));
    const leads = (Object.keys(IDEAS) as IdeaName[]).filter(isUsable);
    this.#random = random;
    this.#lead = random.pick(leads) ?? 'terraces';
    const theme = random.pick(Object.values(THEMES).filter((one) => one.leads.includes(this.#lead)));
    this.#theme = theme;
    this.#partner =
      random.pick(theme.partners.filter((name) => name !== this.#lead && isUsable(name))) ?? 'stacks';
    const relief = random.pick(RELIEFS);
    const scale = theme.relief * random.pick([0.2, 1, 1]);
    this.#relief = (share) => scale * relief(share);
    this.#roofed =
      random.chance(theme.indoors) && allows('wall')
        ? random.pick(ROOFED.slice(theme.indoors < 1 ? 2 : 0))
        : [];
    // A short act has no room to go in under a roof, or out from it.
    if (
      [this.#lead, this.#partner].some((name) => HANGING.includes(name)) ||
      (!isLong && this.#roofed.length > 0)
    )
      this.#roofed = ROOFED[0];
    if (isIndoors !== undefined) this.#roofed = isIndoors ? ROOFED[0] : [];
    this.#gates = SHOWY.filter((ability) => profile[ability] === 'yes').map(gateFor);
    this.#landmarks = random.pick([0, 1, 1]);
    this.beats = [...random.pick(FORMS)];
    this.manner = {
      material: theme.material,
      peril: random.pick(theme.perils.filter((peril) => peril !== 'water' || profile.swim === 'no')),
      storey: random.pick([3, 4, 4]),
      heaps: random.pick(['flat', 'flat', 'square', 'peaked'] as const),
      figure: random.below(1000),
      hints: random.pick([0.15, 0.3, 0.5]),
    };
  }

  isIndoorsAt(share: number): boolean {
    return share >= this.#roofed[0] && share <= this.#roofed[1];
  }

  /** From 0 to 1. */
  heightAt(share: number): number {
    return this.#relief(share);
  }

  /** What may tell a beat, the best first. */
  scenesFor(beat: Beat, isIndoors: boolean): Scene[] {
    const lead = this.#lead;
    const partner = this.#partner;
    const { landmarks } = this.#theme;
    switch (beat) {
      case 'meet':
        return [this.#challenge(lead, SAFE)];
      case 'earnest':
        return [this.#challenge(lead, EARNEST)];
      case 'second':
        return [this.#challenge(partner, EARNEST), this.#challenge(partner, SAFE)];
      case 'vary':
        return [this.#challenge(lead, VARIED), this.#challenge(lead, EARNEST)];
      case 'join':
        return [this.#challenge(partner, VARIED, lead), this.#challenge(partner, EARNEST, lead)];
      case 'leaps':
        return [
          (piece) => hopsOn(IDEAS[lead].foothold)(piece, { step: VARIED, partner: IDEAS[partner].foothold }),
        ];
      case 'landmark':
        if (this.#landmarks-- <= 0) return this.scenesFor('join', isIndoors);
        return this.#fresh(isIndoors ? INDOOR_LANDMARKS : landmarks, 0.4);
      case 'breather':
        return this.#fresh([blocks, pack, knoll, boulders, pen, ditch], 0);
    }
  }

  climaxes(): Scene[] {
    const lead = this.#lead;
    const partner = this.#partner;
    const joined = [HARDEST, VARIED].map((step) => this.#challenge(lead, step, partner));
    return [
      ...joined,
      this.#challenge(lead, VARIED),
      this.#challenge(lead, EARNEST),
      this.#challenge(partner, EARNEST),
    ];
  }

  /** Something that needs one of the player's abilities, until each has had its turn. */
  nextGate(): Scene | undefined {
    return this.#gates.shift();
  }

  /** Some endings, the first choice first. */
  endings(): Scene[] {
    const { foothold } = IDEAS[this.#lead];
    return this.#random
      .shuffle([...ENDINGS])
      .slice(0, 3)
      .map((ending) => (piece) => ending(piece, foothold));
  }

  /** Those that have not come yet. `turning` is the chance that one faces the other way. */
  #fresh(scenes: readonly Scene[], turning: number): Scene[] {
    const unseen = scenes.filter((scene) => !this.#shown.has(scene));
    return this.#random
      .shuffle(turning > 0 || unseen.length > 0 ? unseen : [...scenes])
      .slice(0, 3)
      .map((scene) => (piece) => {
        this.#shown.add(scene);
        scene(piece);
        if (piece.chance(turning)) piece.mirror();
      });
  }

  #challenge(name: IdeaName, step: number, partner?: IdeaName): Scene {
    const { forms } = IDEAS[name];
    return (piece) => {
      const form =
        step === SAFE ? forms[0] : step === VARIED ? forms[forms.length - 1] : piece.random.pick(forms);
      if (step === HARDEST) piece.allowHint();
      form(piece, { step, partner: partner && IDEAS[partner].foothold });
      piece.walk(1);
      const isWanting = (): boolean => piece.setting.isPrizeDue && piece.prizes.size === 0;
      if (step > SAFE && piece.prizes.size === 0 && piece.chance(isWanting() ? 0.55 : 0.2))
        addHighRoad(piece);
      const isEmpty = piece.things.every(({ type }) => type !== 'enemy');
      addSentries(piece, isEmpty ? 0.5 + 0.4 * step : 0.15 * step);
      if (isWanting()) addNiche(piece);
      if (isWanting()) addTemptation(piece);
    };
  }
}
