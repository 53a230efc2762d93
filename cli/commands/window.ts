import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { wholeNumber, withExamples, withJson } from '../options.ts';
import { report } from '../output.ts';

// The hosts are loaded on demand, so that the other commands start quickly.
export function addWindowCommands(program: Command): void {
  withExamples(
    program,
    '',
    'pack.levelwright',
    'evaluate duel.txt',
    'suggest duel.txt --out better.txt',
    'help suggest',
  )
    .helpCommand(true)
    .argument('[project]', 'open the window on this project (default: the last one)')
    .action(async (project?: string) => {
      if (
        program.args.length > 1 ||
        (project !== undefined && /^[\w-]+$/.test(project) && !existsSync(project))
      )
        program.error(`levelwright: there is no command "${project}".`);
      const { openWindow } = await import('../window/open.ts');
      await openWindow(project);
    });

  withExamples(withJson(program.command('serve')), 'serve', 'serve pack.levelwright --port 4800')
    .description('serve the window to a browser on this computer, and print its address')
    .argument('[project]')
    .option('--port <n>', 'default: the last one if it is free, or else any', wholeNumber(0, 65_535))
    .option(
      '--library <dir>',
      'where projects and settings are kept (default: Levelwright in your home folder)',
    )
    .action(
      async (project: string | undefined, options: { port?: number; library?: string; json?: boolean }) => {
        const { serve } = await import('../window/serve.ts');
        const url = await serve({ project, port: options.port, library: options.library });
        report(options, { url }, () => `Levelwright is at ${url}\nPress Ctrl+C to stop.`);
      },
    );
}
