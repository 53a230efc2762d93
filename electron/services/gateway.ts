import { createBirpc } from 'birpc';
import type { z } from 'zod';
import { validated } from '../../core/base/validate.ts';
import { wireFormat } from '../../core/base/wire.ts';
import { requests, type Call, type Channel, type Events, type Handlers } from '../api.ts';
import { documentHandlers } from './handlers/documents.ts';
import { fileHandlers } from './handlers/files.ts';
import { jobHandlers } from './handlers/jobs.ts';
import { linkHandlers } from './handlers/links.ts';
import { projectHandlers } from './handlers/projects.ts';
import type { Host } from './host.ts';
import { changeSettings, readSettings } from './settings.ts';

export interface Connection {
  readonly events: Events;
  /** Cancels the window's jobs. */
  close(): void;
}

/** Answers one window's calls. It is the only way in from either transport, and it validates every call. */
export function serveWindow(host: Host, channel: Channel): Connection {
  const { library, desktop } = host;
  const closed = new AbortController();
  const handlers: Handlers = {
    start: () => ({
      desktop: desktop !== undefined,
      library: library.folder,
      preferences: readSettings(library.folder).preferences,
    }),
    setPreference: ({ key, value }) =>
      void changeSettings(library.folder, ({ preferences }) => (preferences[key] = value)),
    setMenu: ({ items, typing }) => desktop?.setMenu(items, typing),
    ...projectHandlers(host, closed.signal),
    ...documentHandlers(host),
    ...fileHandlers(host),
    ...linkHandlers(host),
    ...jobHandlers(host, () => events, closed.signal),
  };

  const events: Events = createBirpc<Events>(
    {},
    {
      ...wireFormat,
      eventNames: ['jobResult', 'jobProgress', 'workerLost', 'runCommand', 'showProject'],
      post: (message: string) => closed.signal.aborted || channel.post(message),
      on: (receive) => channel.listen(receive),
      resolver(name) {
        if (!Object.hasOwn(requests, name)) return undefined;
        const schema: z.ZodType = requests[name as Call];
        return (request: unknown) => handlers[name as Call](validated(schema, request, name) as never);
      },
      // A message that is not ours has no one to answer to, and must not end the host.
      onGeneralError: () => true,
    },
  );
  return { events, close: () => closed.abort() };
}
