import { app, protocol, session } from 'electron';
import { respond, SCHEME } from './origin.ts';

/** Must run before the app is ready. */
export function confineRenderers(): void {
  // Each window asks for its own sandbox. `app.enableSandbox()` would also strike out `--no-sandbox`, without which an
  // AppImage cannot start on Ubuntu 24.04.
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Serves the built window from `root` under our own scheme, and grants it no permission. */
export function servePages(root: string): void {
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  // The spell checker would download its dictionaries.
  session.defaultSession.setSpellCheckerEnabled(false);
  protocol.handle(SCHEME, ({ url }) => respond(root, url));
}
