import type { Command } from 'commander';
import { InputError, UnmetError } from '../../core/base/errors.ts';
import { counted } from '../../core/base/words.ts';
import { tileMapsOf } from '../../core/documents/documents.ts';
import type { Grammar } from '../../core/kinds/grammar/grammar.ts';
import { starterGrammar } from '../../core/kinds/grammar/starters.ts';
import { starterKit } from '../../core/kinds/kit/starter-kit.ts';
import { doorProperties } from '../../core/kinds/level/describe.ts';
import { flatFieldsOf } from '../../core/kinds/level/flat/flat-map.ts';
import { floorplanOf } from '../../core/kinds/level/floorplan-of.ts';
import { SPAWNED_ROLES } from '../../core/kinds/level/furnish/spawn.ts';
import { levelKind } from '../../core/kinds/level/kind.ts';
import { isFlat, type Jump, type Level } from '../../core/kinds/level/level.ts';
import { prove } from '../../core/kinds/level/prove.ts';
import { requireEnds } from '../../core/kinds/mission/mission.ts';
import { playGoalsOf, type PlayGoals } from '../../core/model/play-goals.ts';
import { withFigures, withPlayGoalFlags } from '../difficulty.ts';
import { generate, withGenerator, type GeneratorOptions } from '../generator.ts';
import { withExamples } from '../options.ts';
import { table, warn } from '../output.ts';
import { readFileOf } from '../reading.ts';
import { spawnsFrom, withTypesFrom } from '../spawns.ts';
import { kitFrom, withRooms, type KitOptions } from './level-rooms.ts';

/** The document, with what a script would otherwise have to work out from the volumes. */
function fieldsOf(level: Level): object {
  const site = floorplanOf(level);
  return {
    ...level,
    ...(isFlat(level)
      ? flatFieldsOf(level)
      : { rooms: level.rooms.map((room, index) => ({ ...room, cells: site.cellsOf(index) })) }),
    doors: level.doors.map((door, index) => {
      const { from: _from, to: _to, ...properties } = doorProperties(level, index);
      return { ...door, ...properties };
    }),
  };
}

function textOf(level: Level): string {
  const maps = tileMapsOf(level);
  const plans = maps.map(({ name, rows }) =>
    [name, ...rows.map((row) => row.replaceAll(isFlat(level) ? '-' : '_', ' ').trimEnd())]
      .filter(Boolean)
      .join('\n'),
  );
  const shown = new Set(plans.flatMap((plan) => [...plan.replace(/^Storey.*/, '')]));
  const key = maps[0].tiles
    .filter(({ symbol }) => shown.has(symbol))
    .map(({ symbol, name }) => [symbol, name]);
  const corridors = counted(level.rooms.filter(({ node }) => node === null).length, 'corridor piece');
  const walk = `walked from start to goal in ${counted(prove(level).route.length - 1, 'step')}`;
  return [`${levelKind.summary(level)} · ${corridors} · ${walk}`, ...plans, table(key)].join('\n\n');
}

function taskSymbolsOf({ symbols }: Grammar): string[] {
  return ['entrance', 'goal', ...symbols.filter(({ terminal }) => terminal).map(({ name }) => name)];
}

async function build(
  file: string | undefined,
  options: GeneratorOptions &
    KitOptions &
    PlayGoals & { grammar?: string; typesFrom?: string; crossings?: Jump },
): Promise<void> {
  if (file !== undefined && options.grammar !== undefined)
    throw new InputError('Give a mission or --grammar, not both.');
  const given = file === undefined ? undefined : readFileOf('mission', file);
  if (given) requireEnds(given, file ?? '');
  const grammar = options.grammar === undefined ? undefined : readFileOf('grammar', options.grammar);
  const symbols = given?.nodes.map(({ symbol }) => symbol) ?? taskSymbolsOf(grammar ?? starterGrammar());
  const spawns = spawnsFrom(options.typesFrom, SPAWNED_ROLES);
  const own = kitFrom(options, symbols);
  const kit = spawns ? { ...(own ?? starterKit()), spawns } : own;
  const warned = new Set<string>();

  await generate(options, async (seed, run) => {
    const mission = given ?? (await run('grammar.run', { grammar, seed }))[0].mission;
    const [outcome] = await run('level.build', {
      mission,
      kit,
      seed,
      method: options.method,
      jumps: options.crossings,
      ...playGoalsOf(options),
    });
    if (outcome.refusal) {
      const offer = outcome.refusal.offersJumps ? ' Try --crossings stairs or --crossings teleporter.' : '';
      throw new UnmetError([file, outcome.refusal.message + offer].filter(Boolean).join(': '));
    }
    const { level, notes } = outcome;
    for (const note of notes) if (warned.size < warned.add(note).size) warn(note);
    const made = { document: level, fields: options.json ? fieldsOf(level) : {}, text: () => textOf(level) };
    return [withFigures(made, outcome, seed)];
  });
}

export function addLevelCommands(program: Command): void {
  const building = program
    .command('level')
    .description('build a furnished level, 3D or flat, from a mission or a grammar')
    .argument('[mission]', 'a mission file (default: a mission from the grammar)')
    .option('--grammar <file>', 'derive a mission for each seed (default: the starter grammar)')
    .option('--kit <file>', 'the volumes or tile rooms to build with (default: the starter kit)');
  withExamples(
    withGenerator(withPlayGoalFlags(withTypesFrom(withRooms(building)))),
    'level --seed 7',
    'level boss-run.json --kit keep.json --out keep.glb',
    'level quest.json --rooms rooms/ --out dungeon.tmx',
    'level --grammar crypts.json --runs 20 --json',
  ).action(build);
}
