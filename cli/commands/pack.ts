import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../../core/base/errors.ts';
import { MAX_SEED } from '../../core/base/random.ts';
import type { PlaceResult } from '../../core/catalogue/packs/jobs.ts';
import { tileMapsOf } from '../../core/documents/documents.ts';
import { isPlayable } from '../../core/documents/playable.ts';
import {
  emptyPlaces,
  MAX_PLACES,
  MAX_SIZE_GROWTH,
  type Pack,
  type PackPlace,
} from '../../core/kinds/pack/pack.ts';
import { parseDifficulty, withRoutesDiffer } from '../difficulty.ts';
import { withLike, writerFor } from '../like.ts';
import { wholeNumber, withExamples, withJson } from '../options.ts';
import { clearProgress, EXIT, report, showProgress, warn } from '../output.ts';
import { readAnyFile, readFileOf, withReading, type ReadingOptions } from '../reading.ts';
import { checkDestination, lookOption, styleOf } from '../writing.ts';

const USUAL = { count: 10, difficulty: [0.1, 0.8] } as const;

interface PackOptions extends ReadingOptions {
  readonly count?: number;
  readonly difficulty?: readonly [number, number];
  readonly grow?: number;
  readonly introduce?: boolean;
  readonly routesDiffer?: boolean;
  readonly seed?: number;
  readonly kit?: string;
  readonly out?: string;
  readonly like?: string;
  readonly look?: string;
  readonly json?: boolean;
}

function parseCurve(text: string): [number, number] {
  const ends = text.split(/[-–]/);
  if (ends.length > 2)
    throw new InvalidArgumentError('Give the first and the last difficulty, such as 0.1-0.8.');
  return [parseDifficulty(ends[0]), parseDifficulty(ends[ends.length - 1])];
}

function parseGrowth(text: string): number {
  if (Number(text) >= 1 && Number(text) <= MAX_SIZE_GROWTH) return Number(text);
  throw new InvalidArgumentError(`Give a number from 1 to ${MAX_SIZE_GROWTH}, such as 1.5.`);
}

function packFrom(path: string, options: PackOptions): Pack {
  const body = readAnyFile(path, options);
  if (body.kind !== 'pack' && !isPlayable(body))
    throw new InputError(
      `${path}: this is a ${body.kind}. A pack's model is a sketch, dungeon, stage or level.`,
    );
  if (body.kind === 'pack' && (options.count || options.difficulty))
    throw new InputError(`${path}: a pack has its own curve, so leave out --count and --difficulty.`);
  const [from, to] = options.difficulty ?? USUAL.difficulty;
  const base: Pack =
    body.kind === 'pack'
      ? body
      : {
          kind: 'pack',
          model: body,
          seed: 1,
          growth: { size: 1, types: false },
          places: emptyPlaces(options.count ?? USUAL.count, from, to),
        };
  return {
    ...base,
    ...(options.kit !== undefined && { kit: readFileOf('kit', options.kit) }),
    seed: options.seed ?? base.seed,
    growth: {
      ...base.growth,
      ...(options.grow && { size: options.grow }),
      ...(options.introduce && { types: true, elements: true }),
    },
    ...(options.routesDiffer && { routesDiffer: true }),
  };
}

function print(
  { level: document, wanted, measured, advice }: PackPlace,
  position: number,
  options: PackOptions,
): void {
  if (advice) {
    warn(`level ${position + 1}: ${advice}`);
    process.exitCode = EXIT.negative;
  }
  const figures = measured
    ? `difficulty ${measured.difficulty.toFixed(2)}, ${measured.length} steps`
    : 'not played';
  report(options, { document, wanted, ...measured, advice }, () => {
    const rows = document ? tileMapsOf(document)[0].rows : [];
    return `Level ${position + 1}: ${figures} (wanted ${wanted.toFixed(2)})\n${rows.join('\n')}\n`;
  });
}

async function makePack(path: string, options: PackOptions): Promise<void> {
  const { out, like } = options;
  if (out !== undefined) checkDestination(out);
  else if (like !== undefined) throw new InputError('--like says how a file is written, so it needs --out.');
  const write = writerFor({ ...options, style: styleOf(options.look) });
  const pack = packFrom(path, options);
  const places = [...pack.places];
  let printed = 0;
  const printUpTo = (end: number): void => {
    for (; printed < end; printed++) print(places[printed], printed, options);
  };
  const runner = new (await import('../../electron/services/jobs/runner.ts')).JobRunner();
  try {
    await runner.run('pack.fill', pack, {
      onProgress: showProgress,
      onResult({ position, ...result }: PlaceResult) {
        places[position] = { ...places[position], advice: undefined, ...result };
        printUpTo(position + 1);
      },
    });
  } finally {
    clearProgress();
    await runner.close();
  }
  printUpTo(places.length);
  if (out !== undefined) write(out, { ...pack, places });
}

export function addPackCommand(program: Command): void {
  const command = program
    .command('pack')
    .description('make levels like a model that get harder')
    .argument('<model>', 'a sketch, dungeon, stage or level; or a pack, to fill its empty places')
    .option('--count <n>', `how many levels (default: ${USUAL.count})`, wholeNumber(1, MAX_PLACES))
    .option(
      '--difficulty <from-to>',
      `of the first and the last level (default: ${USUAL.difficulty.join('-')})`,
      parseCurve,
    )
    .option('--grow <times>', 'make the last level this many times as wide as the first', parseGrowth)
    .option('--introduce', 'bring in enemy types and elements one after another')
    .option('--kit <file>', 'what to build with, if the model is built from a mission')
    .option('--seed <n>', 'the same seed gives the same result (default: 1)', wholeNumber(0, MAX_SEED))
    .addOption(lookOption())
    .option('--out <file>', 'write the pack as .ldtk, .world, .glb or .json');
  withExamples(
    withLike(withJson(withReading(withRoutesDiffer(command)))),
    'pack crawl.json --count 8 --difficulty 0.1-0.8 --out pack.ldtk',
    'pack crawl.json --grow 1.5 --introduce --like keep.tmx --out pack.world',
  ).action(makePack);
}
