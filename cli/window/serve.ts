import { join } from 'node:path';
import sirv from 'sirv';
import { JobRunner } from '../../electron/services/jobs/runner.ts';
import { defaultLibraryFolder, Library } from '../../electron/services/library.ts';
import { NamedFiles } from '../../electron/services/links/named-files.ts';
import { changeSettings, readSettings } from '../../electron/services/settings.ts';
import { serveOnLoopback, type LoopbackOptions } from './loopback.ts';

export interface ServeOptions extends Partial<LoopbackOptions> {
  readonly project?: string;
  /** Tiled and LDtk files to link. */
  readonly maps?: readonly string[];
  readonly library?: string;
}

/** Serves the workbench until the process is told to stop. Returns its address. */
export async function serve({
  project,
  maps,
  library: folder = defaultLibraryFolder(),
  port = 0,
  pages,
  token,
}: ServeOptions): Promise<string> {
  const library = new Library(folder);
  if (project !== undefined) library.admit(project);
  const runner = new JobRunner();
  const closeServices = (): Promise<void> => {
    library.close();
    return runner.close();
  };
  try {
    // Only the files found here at start-up are ever served.
    const loopback = await serveOnLoopback(
      { library, runner, named: new NamedFiles(maps) },
      {
        port,
        preferredPort: readSettings(library.folder).lastPort,
        token,
        pages: pages ?? sirv(join(import.meta.dirname, '../renderer'), { etag: true }),
      },
    );
    // On the same port, a page of the next launch can tell this launch's pages its address.
    changeSettings(library.folder, (settings) => (settings.lastPort = loopback.port));
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
      process.once(signal, () => {
        loopback.close();
        void closeServices().then(() => process.exit(0));
      });
    return loopback.url;
  } catch (error) {
    await closeServices();
    throw error;
  }
}
