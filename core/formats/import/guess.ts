import { genres, tilesOf } from '../../model/genre.ts';
import type { TileLook } from '../../model/tile-map.ts';
import type { FileSymbol, Passage } from '../shared/symbol-grid.ts';

/** Words that mean much the same to a designer, and after the bar the tiles that will do where a genre has none of them. */
const KINDRED = [
  'start entrance entry spawn player hero begin | base exit',
  'exit goal finish end victory flagpole |',
  'enemy monster mob boss foe guard creature skeleton zombie slime goblin orc bat | challenge',
  'treasure chest loot coin gem gold reward item pickup collectable collectible | resource',
  'health heal medkit potion heart armor armour | treasure',
  'resource mine mineral ore crystal wood |',
  'base castle town hq |',
  'weapon gun ammo sword |',
  'lock locked | door',
  'hazard spike trap lava |',
].map((group) => group.split('|').map((words) => words.trim().split(' ')));

const ACTOR_WORDS = new Set([
  ...KINDRED.flatMap(([alike]) => alike).filter(
    (word) => !/^(base|castle|town|wood|end|mine|crystal)$/.test(word),
  ),
  ...'key npc trigger sensor portal warp teleport teleporter checkpoint button switch lever'.split(' '),
]);

/** Parts of tiles' names that say too little by themselves: most doors have no lock. */
const VAGUE = /^(door|gold|purple|one|way|left|right|up|down|simple|high|segment|pack|)$/;

const WALL_WORDS =
  /\b(wall|solid|collision|collide|collider|block|blocked|obstacle|rock|stone|dirt|brick|tree|water|cliff|void|bound|impassable|pillar|platform)\b/;
const FLOOR_WORDS =
  /\b(floor|empty|walkable|passable|free|open|air|sky|grass|path|road|door|background|bg|deco|decor|decoration|ladder)\b/;

/** "PlayerSpawn_2" and "player spawns" both give "player spawn". */
export function plainWords(text: string): string {
  return text
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\P{L}+/gu, ' ')
    .replace(/ies\b/g, 'y')
    .replace(/(?<=\p{L}{2}[^s ])s\b/gu, '')
    .trim();
}

/** An object by such a name is a way through, also where it lies on a wall. */
export function isDoorway(text: string): boolean {
  return /\b(door|doorway|gate|gateway)\b/.test(plainWords(text));
}

/** Whether the words name something that plays a part, such as an enemy, a coin or a door, and so is no wall. */
export function namesARole(text: string): boolean {
  const words = plainWords(text).split(' ');
  return isDoorway(text) || words.some((word) => ACTOR_WORDS.has(word));
}

/** Floor or wall, if the words point to one. */
export function groundByWords(text: string): string | undefined {
  const words = plainWords(text);
  if (/\b(walkable|passable)\b/.test(words)) return '.';
  return WALL_WORDS.test(words) ? '#' : FLOOR_WORDS.test(words) ? '.' : undefined;
}

/** Whether a legend's words mean anything in any genre. If not, they are more likely a slip than floor. */
export function isKnownWord(text: string): boolean {
  return (
    Boolean(groundByWords(text) ?? passageByWords(text)) ||
    namesARole(text) ||
    /\b(bridge|ground)\b/.test(plainWords(text)) ||
    genres.some(
      (genre) => tileByWords(text, tilesOf(genre)) ?? tilesOf(genre).some(({ name }) => name === text),
    )
  );
}

/** The special tile that the words come nearest to. Unless `makeDo` is off, a stand-in counts too. */
export function tileByWords(text: string, tiles: readonly TileLook[], makeDo = true): string | undefined {
  const words = plainWords(text).split(' ');
  const kin = KINDRED.filter(([alike]) => words.some((word) => alike.includes(word))).flatMap((group) =>
    makeDo ? group.flat() : group[0],
  );
  const specials = tiles
    .filter(({ icon }) => icon)
    .map(({ symbol, name }) => ({ symbol, words: plainWords(name).split(' ') }));
  for (const word of [
    ...words.filter((own) => !VAGUE.test(own)),
    ...kin.filter((other) => other && other !== 'gold'),
  ]) {
    const tile = specials.find((special) => special.words.includes(word));
    if (tile) return tile.symbol;
  }
}

const PASSAGE_WORDS: readonly [Passage, RegExp][] = [
  ['ladder', /\b(ladder|climb|climbable|vine|rope)\b/],
  [
    'ledge',
    /\b(ledge|oneway|one way(?! (left|right|up|down))|jump ?(through|thru)|semi ?solid|drop ?through)\b/,
  ],
  ['water', /\b(water|swim|swimmable|liquid)\b/],
];

export function passageByWords(text: string): Passage | undefined {
  const words = plainWords(text);
  return PASSAGE_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

export function tileForPassage(passage: Passage, tiles: readonly TileLook[]): string | undefined {
  return tiles.find(({ name }) => passageByWords(name) === passage)?.symbol;
}

/** Ground that gets a tile of its own in a game's genre. */
export function groundKindOf({
  passage,
  isObject,
  key,
  names = [],
}: FileSymbol): Passage | 'hazard' | undefined {
  if (isObject) return undefined;
  return passage ?? (isHazard([key, ...names].join(' ')) ? 'hazard' : undefined);
}

export function isHazard(text: string): boolean {
  return /\b(hazard|spike|lava|acid|deadly|damage)\b/.test(plainWords(text));
}

export function groundTileId(kind: Passage | 'hazard'): string {
  return `ground:${kind}`;
}

export function channelsOf(colour: string): [red: number, green: number, blue: number] {
  const value = Number.parseInt(colour.slice(1, 7), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

function hueOf(colour: string): number {
  const [red, green, blue] = channelsOf(colour);
  return Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
}

/** Greys are wall if dark and floor if light. A strong colour is the special tile nearest in hue. */
export function tileByColour(colour: string, tiles: readonly TileLook[]): string {
  const channels = channelsOf(colour);
  const most = Math.max(...channels);
  const least = Math.min(...channels);
  const turn = (tile: TileLook): number => Math.cos(hueOf(tile.colour) - hueOf(colour));
  const [nearest] = tiles.filter(({ icon }) => icon).sort((a, b) => turn(b) - turn(a));
  if (most - least > 80 && nearest) return nearest.symbol;
  return most + least < 270 ? '#' : '.';
}

/** What the characters of text maps usually mean, beyond our own. */
const USUAL_MEANINGS = new Map(
  Object.entries({
    wall: '1|+█▓▒■=%WwXx~^',
    floor: '0 _,·□-',
    start: '@SsPp<',
    exit: '>Gg',
    enemy: 'MmEe',
    treasure: '$*Ttco',
    key: 'Kk',
    door: 'Dd',
  }).flatMap(([meaning, signs]) => [...signs].map((sign) => [sign, meaning])),
);

export function usualMeaning(character: string): string {
  return USUAL_MEANINGS.get(character) ?? (/^[\u2500-\u259f]$/.test(character) ? 'wall' : '');
}
