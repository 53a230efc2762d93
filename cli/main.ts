import { Command, CommanderError } from 'commander';
import { messageOf, UnmetError } from '../core/base/errors.ts';
import { speakPlainly } from '../core/base/validate.ts';
import manifest from '../package.json' with { type: 'json' };
import { addConvertCommands } from './commands/convert.ts';
import { addDungeonCommands } from './commands/dungeon.ts';
import { addLevelCommands } from './commands/level.ts';
import { addMissionCommands } from './commands/mission.ts';
import { addPackCommand } from './commands/pack.ts';
import { addPlaytestCommand } from './commands/playtest.ts';
import { addProjectCommands } from './commands/project.ts';
import { addSketchCommands } from './commands/sketch.ts';
import { addStageCommands } from './commands/stage.ts';
import { addWindowCommands } from './commands/window.ts';
import { addWriteBackCommand } from './commands/write-back.ts';
import { addModelOptions } from './like.ts';
import { EXIT, warn, watchOutput } from './output.ts';

const COMMAND_GROUPS = [
  addWindowCommands,
  addSketchCommands,
  addDungeonCommands,
  addMissionCommands,
  addLevelCommands,
  addStageCommands,
  addPlaytestCommand,
  addPackCommand,
  addConvertCommands,
  addWriteBackCommand,
  addProjectCommands,
];

const program = new Command('levelwright')
  .description('A workbench for game level designers.')
  .version(manifest.version)
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see how this command is used.')
  .exitOverride();
for (const addCommands of COMMAND_GROUPS) addCommands(program);
addModelOptions(program);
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
