import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { DamagedProjectError, InputError } from '../../core/base/errors.ts';
import { counted } from '../../core/base/words.ts';
import { stemOf } from '../../core/formats/shared/file-names.ts';
import { Project } from '../../electron/services/store/project.ts';
import { recover } from '../../electron/services/store/recovery/recovery.ts';
import { restoreBackup } from '../../electron/services/store/recovery/restore.ts';
import { assetsRead } from '../assets.ts';
import { withLike, writerFor } from '../like.ts';
import { withExamples, withJson } from '../options.ts';
import { EXIT, print, report, table } from '../output.ts';
import { readAnyFile, withReading, type ReadingOptions } from '../reading.ts';
import { documentsIn } from '../stored-documents.ts';

interface Options {
  readonly json?: boolean;
}

function add(path: string, files: string[], options: Options & ReadingOptions): void {
  // All are read first, so that one bad file changes nothing.
  const documents = files.map((file) => ({ name: stemOf(file), body: readAnyFile(file, options) }));
  Project.openOrCreate(path).closeAfter((project) => {
    for (const document of documents) {
      const { name, kind } = project.add({ ...document, assets: assetsRead });
      report(options, { name, kind }, () => `Added ${name}`);
    }
  });
}

function list(path: string, options: Options): void {
  const entries = Project.open(path, { readOnly: true }).closeAfter((project) => project.list());
  if (!options.json)
    print(
      entries.length > 0
        ? table(entries.map(({ name, kind, summary }) => [name, kind, summary]))
        : 'The project is empty.',
    );
  else for (const { name, kind, summary } of entries) report(options, { name, kind, summary }, () => '');
}

function exportDocument(path: string, name: string, out: string, options: Options & ReadingOptions): void {
  const document = documentsIn(path, (entry) => entry.name === name).at(0);
  if (!document)
    throw new InputError(
      `${path}: there is no document named "${name}". "levelwright project list" shows the names.`,
    );
  if (statSync(out, { throwIfNoEntry: false })?.ino === statSync(path).ino)
    throw new InputError(`${out}: this is the project itself.`);
  writerFor(options)(out, document.body);
  report(options, { name, file: out }, () => `Wrote ${out}`);
}

function check(path: string, options: Options): void {
  let problems: string[] = [];
  let documents = 0;
  try {
    [problems, documents] = Project.open(path, { readOnly: true }).closeAfter((project) => [
      project.check(),
      project.list().length,
    ]);
  } catch (error) {
    if (!(error instanceof DamagedProjectError)) throw error;
    problems = [`${error.message} "levelwright project recover" saves what it can.`];
  }
  const sound = problems.length === 0;
  report(options, { sound, documents, problems }, () =>
    sound ? `${path} is sound, with ${counted(documents, 'document')}.` : problems.join('\n'),
  );
  if (!sound) process.exitCode = EXIT.negative;
}

function recoverProject(path: string, out: string, options: Options & { backupOnly?: boolean }): void {
  const losses = recover(path, out, options);
  const documents = Project.open(out).closeAfter((project) => project.list().length);
  report(options, { file: out, documents, losses }, () =>
    [`Recovered ${counted(documents, 'document')} into ${out}`, ...losses].join('\n'),
  );
}

function restore(path: string, name: string | undefined, options: Options): void {
  const { backup, kept } = restoreBackup(path, name);
  report(options, { backup, kept }, () =>
    [`Restored ${path} from ${backup}`, ...(kept ? [`What was there is kept as ${kept}`] : [])].join('\n'),
  );
}

export function addProjectCommands(program: Command): void {
  const group = program
    .command('project')
    .description('add to, list, export from, check, recover and restore a project');
  const command = (name: string, description: string, example: string): Command =>
    withExamples(
      withJson(group.command(name).description(description).argument('<project>')),
      `project ${name} pack.levelwright ${example}`,
    );

  withReading(
    command(
      'add',
      'store files as documents, creating the project if need be',
      'maps/*.txt --genre dungeon',
    ).argument('<file...>'),
  ).action(add);
  command('list', 'list the documents', '--json').action(list);
  withLike(command('export', 'write one document to a file', '"River duel" duel.txt'))
    .argument('<name>')
    .argument('<out>')
    .action(exportDocument);
  command('check', 'look for damage; exit 1 if there is any', '').action(check);
  command(
    'recover',
    'make a new project from the newest sound backup and all that can still be read',
    'mended.levelwright',
  )
    .argument('<out>')
    .option('--backup-only', 'leave out what can still be read')
    .action(recoverProject);
  command('restore', "put a backup in the project's place, and keep what was there among the backups", '')
    .argument('[backup]', 'a file in the folder of backups (default: the newest sound one)')
    .action(restore);
  withExamples(group, 'project add pack.levelwright maps/*.txt', 'project list pack.levelwright');
}
