import { join } from 'node:path';
import { app, dialog } from 'electron';
import { messageOf } from '../core/base/errors.ts';
import { speakPlainly } from '../core/base/validate.ts';
import type { Host } from './services/host.ts';
import { JobRunner } from './services/jobs/runner.ts';
import { defaultLibraryFolder, Library } from './services/library.ts';
import { NamedFiles } from './services/links/named-files.ts';
import { gameFilesIn, projectIn } from './shell/arguments.ts';
import { confineRenderers, servePages } from './shell/security.ts';
import { openWorkbench, type Workbench } from './shell/window.ts';

const built = (path: string): string => join(import.meta.dirname, '..', path);

function run(): void {
  let host: Host | undefined;
  let workbench: Workbench | undefined;
  const named = new NamedFiles(gameFilesIn(process.argv, process.cwd()));
  let waiting = projectIn(process.argv, process.cwd());

  const show = (path?: string): void => {
    if (!host) {
      waiting = path ?? waiting;
      return;
    }
    try {
      if (path) {
        const admitted = host.library.admit(path);
        workbench?.events.showProject(admitted);
      }
    } catch (error) {
      dialog.showErrorBox('The project cannot be opened', messageOf(error));
    }
    if (workbench) {
      if (workbench.window.isMinimized()) workbench.window.restore();
      workbench.window.focus();
      return;
    }
    workbench = openWorkbench(host, built('preload/preload.cjs'));
    workbench.window.on('closed', () => (workbench = undefined));
  };

  speakPlainly();
  confineRenderers();
  // macOS sends a double-clicked file as an event, which may come before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  app.on('second-instance', (_event, argv, folder) => {
    named.add(gameFilesIn(argv, folder));
    show(projectIn(argv, folder));
  });
  app.on('activate', () => show());
  app.on('window-all-closed', () => process.platform === 'darwin' || app.quit());
  app.on('will-quit', () => {
    host?.library.close();
    void host?.runner.close();
  });

  // Awaiting this at the top level would never return: the app is ready only once this module has finished.
  app
    .whenReady()
    .then(() => {
      servePages(built('renderer'));
      host = { library: new Library(defaultLibraryFolder()), runner: new JobRunner(), named };
      show(waiting);
    })
    .catch((error: unknown) => {
      dialog.showErrorBox('Levelwright cannot start', messageOf(error));
      app.exit(1);
    });
}

if (app.requestSingleInstanceLock()) run();
else app.quit();
