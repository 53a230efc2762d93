import { Command, CommanderError } from 'commander';
import { messageOf, UnmetError } from '../core/base/errors.ts';
import { speakPlainly } from '../core/base/validate.ts';
import manifest from '../package.json' with { type: 'json' };
import { addWindowCommands } from './commands/window.ts';
import { EXIT, warn, watchOutput } from './output.ts';

type AddCommands = (program: Command) => void;

const COMMAND_GROUPS: readonly [commands: string[], load: () => Promise<AddCommands>][] = [
  [['evaluate'], async () => (await import('./commands/evaluate.ts')).addEvaluateCommand],
  [['suggest', 'sketch'], async () => (await import('./commands/sketch.ts')).addSketchCommands],
  [['dungeon', 'segment'], async () => (await import('./commands/dungeon.ts')).addDungeonCommands],
  [['grammar', 'mission'], async () => (await import('./commands/mission.ts')).addMissionCommands],
  [['level'], async () => (await import('./commands/level.ts')).addLevelCommands],
  [['stage'], async () => (await import('./commands/stage.ts')).addStageCommands],
  [['playtest'], async () => (await import('./commands/playtest.ts')).addPlaytestCommand],
  [['pack'], async () => (await import('./commands/pack.ts')).addPackCommand],
  [
    ['convert', 'export', 'scores', 'schema'],
    async () => (await import('./commands/convert.ts')).addConvertCommands,
  ],
  [['write-back'], async () => (await import('./commands/write-back.ts')).addWriteBackCommand],
  [['project'], async () => (await import('./commands/project.ts')).addProjectCommands],
];

/** Loading takes longer than most commands do, so only help and unlisted words load every group. */
function groupsFor([first = '', ...rest]: readonly string[]): typeof COMMAND_GROUPS {
  const isWindow = !/^[\w-]+$/.test(first) && !rest.some((word) => word.startsWith('-'));
  if (isWindow || first === 'serve' || first === '--version') return [];
  const named = COMMAND_GROUPS.filter(([commands]) => commands.includes(first));
  return named.length > 0 ? named : COMMAND_GROUPS;
}

const program = new Command('levelwright')
  .description('A workbench for game level designers.')
  .version(manifest.version)
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see how this command is used.')
  .exitOverride();
addWindowCommands(program);
const groups = groupsFor(process.argv.slice(2));
for (const [, load] of groups) (await load())(program);
if (groups.length > 0) (await import('./like.ts')).addModelOptions(program);
// Set last, or every command would inherit it. It lets a mistyped command be named as such.
program.allowExcessArguments();

/** Commander's own `help` reads only the first word of `help project add`. */
function withNestedHelp(words: string[]): string[] {
  return words[0] === 'help' && words.length > 2 ? [...words.slice(1), '--help'] : words;
}

watchOutput();
speakPlainly();

try {
  await program.parseAsync(withNestedHelp(process.argv.slice(2)), { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
  else {
    warn(messageOf(error));
    process.exitCode = error instanceof UnmetError ? EXIT.negative : EXIT.badInput;
  }
}
