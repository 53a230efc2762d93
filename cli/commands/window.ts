import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../../core/base/errors.ts';
import { GAME_ENDINGS } from '../../core/formats/links/endings.ts';
import { extensionOf } from '../../core/formats/shared/file-names.ts';
import { wholeNumber, withExamples, withJson } from '../options.ts';
import { report } from '../output.ts';

function projectAndMaps(paths: readonly string[]): { project?: string; maps: string[] } {
  const maps = paths.filter((path) => GAME_ENDINGS.includes(extensionOf(path)));
  const [project, second] = paths.filter((path) => !maps.includes(path));
  if (second !== undefined)
    throw new InputError(`${second}: the window opens one project, and any Tiled maps or LDtk projects.`);
  const missing = maps.find((path) => !existsSync(path));
  if (missing !== undefined) throw new InputError(`${missing}: there is no such file.`);
  return { project, maps };
}

// The hosts are loaded on demand, so that the other commands start quickly.
export function addWindowCommands(program: Command): void {
  withExamples(
    program,
    '',
    'pack.levelwright',
    'game/island.tmx',
    'evaluate duel.txt',
    'suggest duel.txt --out better.txt',
    'help suggest',
  )
    .helpCommand(true)
    .argument(
      '[files...]',
      'open the window on a project (default: the last one), and link Tiled or LDtk files',
    )
    .action(async (files: string[]) => {
      const [first] = files;
      if (first !== undefined && /^[\w-]+$/.test(first) && !existsSync(first))
        program.error(`levelwright: there is no command "${first}".`);
      const { openWindow } = await import('../window/open.ts');
      await openWindow(projectAndMaps(files));
    });

  withExamples(withJson(program.command('serve')), 'serve', 'serve pack.levelwright --port 4800')
    .description('serve the window to a browser on this computer, and print its address')
    .argument('[files...]', 'a project, and Tiled or LDtk files to link')
    .option('--port <n>', 'default: the last one if it is free, or else any', wholeNumber(0, 65_535))
    .option(
      '--library <dir>',
      'where projects and settings are kept (default: Levelwright in your home folder)',
    )
    .action(async (files: string[], options: { port?: number; library?: string; json?: boolean }) => {
      const { serve } = await import('../window/serve.ts');
      const url = await serve({ ...projectAndMaps(files), port: options.port, library: options.library });
      report(options, { url }, () => `Levelwright is at ${url}\nPress Ctrl+C to stop.`);
    });
}
