import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError, UnmetError } from '../../core/base/errors.ts';
import { fromRows, pointOf, WALL, type Size } from '../../core/base/grid/grid.ts';
import { counted, listed } from '../../core/base/words.ts';
import { expectKind } from '../../core/documents/documents.ts';
import { decodeText } from '../../core/formats/shared/decode.ts';
import { extensionOf } from '../../core/formats/shared/file-names.ts';
import {
  MAX_LOCKS,
  MAX_OVERVIEW_SIDE,
  MAX_SEGMENT_SIDE,
  MIN_SEGMENT_SIDE,
  overviewSize,
  type Dungeon,
} from '../../core/kinds/dungeon/dungeon.ts';
import { SPAWNED_ROLES } from '../../core/kinds/dungeon/entities/types.ts';
import { builtOverview, cutOffSegments } from '../../core/kinds/dungeon/overview/overview.ts';
import { parseOverview } from '../../core/kinds/dungeon/overview/typed.ts';
import { expectSizeAllowed } from '../../core/kinds/dungeon/revise.ts';
import { standardTypes, type SegmentType } from '../../core/kinds/dungeon/segment-types.ts';
import { COMPASS_POINTS, type CompassPoint } from '../../core/kinds/dungeon/segment/frame.ts';
import { styleSchema, type DungeonStyle } from '../../core/kinds/dungeon/style-names.ts';
import { sketchOf } from '../../core/kinds/sketch/sketch.ts';
import { genreNamed } from '../../core/model/genre.ts';
import { playGoalsOf, type PlayGoals } from '../../core/model/play-goals.ts';
import { evaluate } from '../../core/scoring/evaluate.ts';
import { readSourceFile } from '../../electron/services/files.ts';
import { withFigures, withPlayGoalFlags } from '../difficulty.ts';
import { generate, withGenerator, type GeneratorOptions } from '../generator.ts';
import { sizeBetween, wholeNumber, withExamples } from '../options.ts';
import { beside, warn } from '../output.ts';
import { readAnyFile, readFileOf } from '../reading.ts';
import { rulesGiven, withRules, type RuleOptions } from '../rules.ts';
import { spawnsFrom, withTypesFrom } from '../spawns.ts';
import { dungeonResult } from './dungeon-result.ts';
import { scoreTable } from './evaluate.ts';

interface GrowingOptions extends GeneratorOptions {
  readonly style?: DungeonStyle;
  readonly types?: string;
}

interface DungeonOptions extends GrowingOptions, RuleOptions, PlayGoals {
  readonly size?: Size;
  readonly segment?: Size;
  readonly drawn?: boolean;
  readonly locks?: number;
  readonly typesFrom?: string;
}

type DungeonSource = Pick<Dungeon, 'overview'> & Partial<Dungeon>;

const TYPED_ENDINGS = ['', 'txt', 'csv', 'tsv'];
const MOST_PLACES_LISTED = 8;

const parseSegmentSize = sizeBetween(MIN_SEGMENT_SIDE, MAX_SEGMENT_SIDE, '9x9 or 9x5');
const parseOverviewSize = sizeBetween(1, MAX_OVERVIEW_SIDE, '6x6');

function parseConnections(text: string): CompassPoint[] {
  const named = text
    .toUpperCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const connections = COMPASS_POINTS.filter((direction) => named.includes(direction));
  if (connections.length === 0 || connections.length < new Set(named).size)
    throw new InvalidArgumentError(`List some of ${COMPASS_POINTS.join(', ')}, such as E,SE,S.`);
  const lone = connections.find((corner) => [...corner].some((side) => !named.includes(side)));
  if (lone)
    throw new InvalidArgumentError(
      `The corner ${lone} connects only if both of its sides do. Add ${listed([...lone].filter((side) => !named.includes(side)))}.`,
    );
  return connections;
}

function typesFrom({ types }: GrowingOptions): SegmentType[] | undefined {
  return types === undefined ? undefined : readFileOf('dungeon', types).types;
}

/** The paper's search has no styles, so asking for it means `pure`. */
function styleFrom({ style, method }: GrowingOptions, fallback: DungeonStyle): DungeonStyle {
  if (method === 'paper' && style !== undefined && style !== 'pure')
    throw new InputError(
      `The paper's search has no styles. Leave out either --method paper or --style ${style}.`,
    );
  return method === 'paper' ? 'pure' : (style ?? fallback);
}

async function growSegments(
  options: GrowingOptions & { type: string; connections: CompassPoint[]; size?: Size },
): Promise<void> {
  const { connections, size, method } = options;
  const types = typesFrom(options) ?? standardTypes();
  const type = types.find(({ symbol }) => symbol === options.type.replace(/^E$/, '.'));
  if (!type) {
    const known = types.map(({ symbol, name }) => `${symbol === '.' ? 'E' : symbol} (${name.toLowerCase()})`);
    throw new InputError(
      `There is no segment type "${options.type}". Choose ${listed(known, 'or')}. Case matters.`,
    );
  }
  const genre = genreNamed('segment');
  const style = styleFrom(options, 'pure');
  await generate(options, async (seed, run) => {
    const [segment] = await run('dungeon.segment', { type, connections, size, style, method, seed });
    const { scores } = evaluate(genre, fromRows(segment.rows));
    const text = (): string =>
      beside(
        segment.rows,
        `${type.name}: fitness ${segment.fitness.toFixed(2)}\n\n${scoreTable(genre, scores)}`,
      );
    return [{ document: sketchOf(genre, segment.rows), fields: { ...segment, scores }, text }];
  });
}

function readSource(path: string, options: GrowingOptions): DungeonSource {
  const types = typesFrom(options);
  if (TYPED_ENDINGS.includes(extensionOf(path)))
    return {
      types,
      overview: parseOverview(decodeText(readSourceFile(path)), types ?? standardTypes(), path),
    };
  const body = readAnyFile(path, { genre: 'overview' });
  if (body.kind === 'dungeon' && options.types === undefined) return body;
  const rows = body.kind === 'dungeon' ? body.overview : expectKind(body, 'sketch', path).rows;
  return { types, overview: parseOverview(rows.join('\n'), types ?? standardTypes(), path) };
}

/** Refuses an overview in pieces, and shows which. Cut-off parts that hold nothing are only filled. */
function expectOnePiece({ overview, types = standardTypes() }: DungeonSource, path: string): void {
  const source = { overview, types };
  const built = builtOverview(source);
  if (built.cells.every((code) => code === WALL))
    throw new UnmetError(`${path}: the overview is all wall, so there is nothing to grow.`);
  const cutOff = cutOffSegments(source);
  const apart = new Set(cutOff.filter((index) => built.cells[index] !== WALL));
  if (apart.size === 0) {
    if (cutOff.length > 0)
      warn(`${path}: ${counted(cutOff.length, 'empty segment')} cannot be reached, and became wall.`);
    return;
  }
  const places = [...apart]
    .slice(0, MOST_PLACES_LISTED)
    .map((index) => pointOf(built, index))
    .map(({ x, y }) => `${x},${y}`);
  const marked = source.overview.map((row, y) =>
    [...row].map((symbol, x) => (apart.has(y * built.width + x) ? `[${symbol}]` : ` ${symbol} `)).join(''),
  );
  throw new UnmetError(
    `${path}: the overview is in pieces. ${counted(apart.size, 'segment is', 'segments are')} cut off, at ${places.join('  ')}` +
      `${apart.size > places.length ? ' and more' : ''}, marked [ ] below. Segments join by their sides.\n${marked.join('\n')}`,
  );
}

async function growDungeons(path: string | undefined, options: DungeonOptions): Promise<void> {
  if (
    (options.drawn || options.locks || options.rule?.locksMatter) &&
    (options.method === 'paper' || options.style === 'pure')
  )
    throw new InputError(
      'Scores alone grow each segment by itself, with no locks. Leave out --method paper and --style pure, or --drawn and the locks.',
    );
  if (path !== undefined && options.size)
    throw new InputError(`${path}: an overview has its own size, so leave out --size.`);
  const source = path === undefined ? undefined : readSource(path, options);
  if (source && path !== undefined) expectOnePiece(source, path);
  const segmentSize = options.segment ?? source?.segmentSize;
  const size = source ? overviewSize(source) : options.size;
  if (size) expectSizeAllowed(size, segmentSize ?? { width: MIN_SEGMENT_SIDE, height: MIN_SEGMENT_SIDE });
  const keepsLayout =
    options.method !== 'paper' && options.style !== 'pure' && !options.drawn && !options.locks;
  const settings = {
    overview: source?.overview,
    types: source?.types ?? typesFrom(options),
    style: styleFrom(options, source?.style ?? 'mix'),
    layout: keepsLayout ? source?.layout : undefined,
    lockCount: options.locks ?? (keepsLayout && source?.layout === 'composed' ? source.lockCount : undefined),
    spawns: spawnsFrom(options.typesFrom, SPAWNED_ROLES) ?? source?.spawns,
    ...playGoalsOf(source?.playGoals, options),
    rules: (source?.rules ?? options.rule) && {
      ...source?.rules,
      ...rulesGiven(options, genreNamed('dungeon')),
    },
    drawn: options.drawn,
    method: options.method,
  };
  const request = Object.fromEntries(
    Object.entries({ ...settings, size, segmentSize }).filter(([, value]) => value !== undefined),
  );
  await generate(options, async (seed, run) => {
    const [{ played, advice, ...dungeon }] = await run('dungeon.create', { ...request, seed });
    return [withFigures(dungeonResult(dungeon), { played, advice }, seed)];
  });
}

function withGrowing(command: Command, defaultStyle: DungeonStyle): Command {
  return withGenerator(
    command
      .addOption(
        new Option('--style <style>', `how it looks (default: ${defaultStyle})`).choices(styleSchema.options),
      )
      .option('--types <file>', "use the segment types of a dungeon's JSON file"),
  );
}

export function addDungeonCommands(program: Command): void {
  const segment = program
    .command('segment')
    .description('grow one segment of a dungeon')
    .requiredOption('--type <letter>', 'E, S, X, C, c, R or r')
    .requiredOption('--connections <list>', `some of ${COMPASS_POINTS.join(',')}`, parseConnections)
    .option('--size <WxH>', 'in tiles (default: 9x9)', parseSegmentSize);
  withExamples(
    withGrowing(segment, 'pure'),
    'segment --type r --connections E,SE,S',
    'segment --type X --connections N --size 11x7 --style caves',
  ).action(growSegments);

  const dungeon = program
    .command('dungeon')
    .description('grow a dungeon from an overview, or from one that is evolved')
    .argument('[overview]', 'letters in a text file, an overview sketch or a dungeon')
    .option('--size <WxH>', 'of the evolved overview, in segments (default: 6x6)', parseOverviewSize)
    .option('--segment <WxH>', 'of each segment, in tiles (default: 9x9)', parseSegmentSize)
    .option('--drawn', "the window's defaults: whole rooms, landmarks, locks and a quiet entrance")
    .option(
      '--locks <n>',
      'the most locks, in a dungeon of whole rooms (default: 2)',
      wholeNumber(0, MAX_LOCKS),
    );
  withExamples(
    withPlayGoalFlags(withTypesFrom(withRules(withGrowing(dungeon, 'mix')))),
    'dungeon --drawn --rule width=2',
    'dungeon --seed 7 --out crypt.json',
    'dungeon plan.txt --segment 9x5 --style rooms',
  ).action(growDungeons);
}
