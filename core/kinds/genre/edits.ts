import icons from '../../../assets/tiles/icons.json' with { type: 'json' };
import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import { newId } from '../../base/ids.ts';
import { freeName, listed } from '../../base/words.ts';
import { withRuleSymbols } from '../../model/design-rules.ts';
import { ownRoleOf, typeIdOf } from '../../model/entity-types.ts';
import type { Role } from '../../model/entity.ts';
import {
  keySymbolsOf,
  MAX_KEY_TYPES,
  measureSchema,
  tileSchema,
  type Genre,
  type Measure,
  type SpecialTile,
} from '../../model/genre-schema.ts';

/** These change a genre in place, and keep every mention of a tile or a score in step. */
type Rules = Omit<Genre, 'id'>;

const SYMBOLS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const SCORE_ID_LENGTH = 8;

export const MEASURE_WORDS: Readonly<
  Record<Measure['kind'], { name: string; meaning: string; from: string }>
> = {
  safety: {
    name: 'Safety',
    from: 'Owners',
    meaning: 'High when each target lies much nearer to one owner than to any other.',
  },
  area: { name: 'Area', from: 'Owners', meaning: 'How much of the map lies safely near one owner.' },
  exploration: {
    name: 'Exploration',
    from: 'Between',
    meaning: 'How much of the map a player covers to get from one of these tiles to another.',
  },
  sight: {
    name: 'Cover',
    from: 'Seen from',
    meaning: 'High when little of the map has a line of sight to these tiles.',
  },
};

/** Why a tile cannot take this symbol, or null if it can. */
export function symbolRefusal({ tiles }: Rules, symbol: string): string | null {
  if (!/^[!-~]$/.test(symbol)) return 'A symbol is one plain letter, digit or sign, as in a text map.';
  const owner =
    symbol === '.' ? 'Floor' : symbol === '#' ? 'Wall' : tiles.find((tile) => tile.symbol === symbol)?.name;
  return owner === undefined ? null : `"${symbol}" already stands for ${owner}.`;
}

export function addTile(genre: Rules): void {
  const name = freeName('New tile', (taken) => genre.tiles.some((tile) => tile.name === taken));
  const unused = (values: readonly string[], field: 'icon' | 'colour'): string =>
    values.find((value) => genre.tiles.every((tile) => tile[field] !== value)) ?? values[0];
  genre.tiles.push(
    tileSchema.parse({
      id: newId(),
      role: 'scenery',
      symbol: [...SYMBOLS].find((symbol) => symbolRefusal(genre, symbol) === null),
      name,
      plural: `${name}s`,
      icon: unused(['star', ...Object.keys(icons)], 'icon'),
      colour: unused(palette.owners.toReversed(), 'colour'),
      count: [0, 16],
    }),
  );
}

/** With no `to`, the mentions go, and the template gets floor there. */
function replaceSymbol(genre: Rules, from: string, to: string): void {
  const replaced = (symbols: string, by = to): string => symbols.split(from).join(by);
  for (const measure of genre.measures) {
    measure.references = replaced(measure.references);
    measure.targets = replaced(measure.targets);
  }
  for (const tile of genre.tiles) tile.key = replaced(tile.key);
  if (genre.rules) genre.rules = withRuleSymbols(genre.rules, (symbol) => replaced(symbol));
  genre.start = replaced(genre.start);
  genre.goal = replaced(genre.goal);
  genre.template = genre.template.map((row) => replaced(row, to || '.'));
  genre.aliases = Object.fromEntries(
    Object.entries(genre.aliases).flatMap(([alias, symbol]) =>
      alias === to ? [] : [[alias, replaced(symbol, to || '.')]],
    ),
  );
}

/** A tile that went by its symbol and icon first gets its id and role for good, so that neither changes with them. */
export function changeTile(genre: Rules, position: number, fields: Partial<SpecialTile>): void {
  const tile = genre.tiles[position];
  Object.assign(tile, { id: typeIdOf(tile), role: ownRoleOf(tile) }, fields);
}

export function changeSymbol(genre: Rules, position: number, symbol: string): void {
  replaceSymbol(genre, genre.tiles[position].symbol, symbol);
  changeTile(genre, position, { symbol });
}

/** The start, the goal, doors and keys are part of the movement rules, so those change with the role. */
export function changeRole(genre: Rules, position: number, role: Role): void {
  const { symbol, passage } = genre.tiles[position];
  for (const end of ['start', 'goal'] as const) {
    if (genre[end] === symbol) genre[end] = '';
    if (role === end) genre[end] ||= symbol;
  }
  if (role !== 'key') for (const door of genre.tiles) if (door.key === symbol) door.key = '';
  // Damage or healing that the new role has no field for would go on acting unseen.
  changeTile(genre, position, { role, combat: undefined });
  if (role === 'door') changeTile(genre, position, { passage: 'door' });
  else if (passage === 'door') changeTile(genre, position, { passage: 'open', key: '' });
}

export function removeTile(genre: Rules, position: number): void {
  const [{ symbol }] = genre.tiles.splice(position, 1);
  replaceSymbol(genre, symbol, '');
}

/** The symbols of the tiles that can open this door, within the limit on kinds of key. */
export function keyChoices(genre: Rules, door: number): string[] {
  const others = genre.tiles.filter((_, position) => position !== door);
  const inUse = keySymbolsOf({
    tiles: genre.tiles.map((tile, position) => (position === door ? { ...tile, key: '' } : tile)),
  });
  return inUse.length >= MAX_KEY_TYPES
    ? inUse
    : others.filter(({ passage }) => passage === 'open').map(({ symbol }) => symbol);
}

export function addMeasure(genre: Rules, kind: Measure['kind']): void {
  const scores = genre.measures.flatMap(({ score, balance }) => [score, balance]);
  // Sketches keep their goals by this id, so a deleted score's must not come again.
  const id = `${kind}${newId().slice(0, SCORE_ID_LENGTH)}`;
  const name = freeName(MEASURE_WORDS[kind].name, (taken) => scores.some((score) => score.name === taken));
  genre.measures.push(
    measureSchema.parse({
      kind,
      references: genre.tiles.at(0)?.symbol ?? '',
      targets: kind === 'safety' ? (genre.tiles.at(1)?.symbol ?? '') : '',
      score: { id, name, meaning: MEASURE_WORDS[kind].meaning },
      balance: {
        id: `${id}Balance`,
        name: `${name} balance`,
        meaning: 'High when these tiles all fare about the same.',
      },
    }),
  );
}

export function removeMeasure(genre: Rules, position: number): void {
  const [{ score, balance }] = genre.measures.splice(position, 1);
  for (const preset of genre.presets)
    preset.goals = preset.goals.filter((goal) => ![score.id, balance.id].includes(goal.score));
}

/** What will not work as the designer means it to, as sentences. */
export function genreWarnings(genre: Rules): string[] {
  const tileOf = (symbol: string): Rules['tiles'][number] | undefined =>
    genre.tiles.find((tile) => tile.symbol === symbol);
  const most = (symbols: string): number =>
    [...symbols]
      .map(tileOf)
      .reduce((sum, tile) => sum + (tile && tile.passage !== 'solid' ? tile.count[1] : 0), 0);
  const doors = genre.tiles.filter(({ passage }) => passage === 'door');
  const keyless = doors.filter(({ key }) => !tileOf(key)).map(({ name }) => name);
  return [
    ...(genre.measures.length === 0 ? ['There are no scores, so suggestions have nothing to improve.'] : []),
    ...(keyless.length > 0 ? [`No key opens ${listed(keyless)}.`] : []),
    ...((doors.length > 0 || genre.jump > 0) && !tileOf(genre.start)
      ? [
          'With no start tile, every special tile must be reachable from every other. Choose one under Movement.',
        ]
      : []),
    ...genre.measures.flatMap(({ kind, references, targets, score }) => {
      const needed = kind === 'sight' ? 1 : 2;
      if (most(references) < needed)
        return [
          `${score.name} is always 0: it needs ${needed === 1 ? 'a tile' : 'two tiles'} to measure from.`,
        ];
      return kind === 'safety' && most(targets) === 0
        ? [`${score.name} is always 0: it has no targets.`]
        : [];
    }),
  ];
}
