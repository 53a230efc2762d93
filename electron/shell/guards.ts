import { app, dialog, type BrowserWindow } from 'electron';

/** Longer than any save that is going to succeed. */
const SAVE_GRACE_MS = 1_500;
const CRASH_LOOP_MS = 10_000;

/** The page refuses to unload while an edit is unsaved. A write in flight gets time to finish, and after that the user is asked. */
export function guardClosing(window: BrowserWindow): void {
  let quitting = false;
  let waited = false;
  const onQuit = (): void => void (quitting = true);
  app.on('before-quit', onQuit);
  window.on('closed', () => app.off('before-quit', onQuit));

  window.webContents.on('will-prevent-unload', (event) => {
    if (!waited) {
      waited = true;
      setTimeout(() => window.isDestroyed() || (quitting ? app.quit() : window.close()), SAVE_GRACE_MS);
      return;
    }
    quitting = false;
    waited = false;
    const choice = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'Your latest edits are not saved.',
      detail: 'Keep the window open to use Retry or Save As.',
      buttons: ['Keep the window open', 'Close and lose them'],
      defaultId: 0,
      cancelId: 0,
    });
    // Preventing this event overrides the page's refusal.
    if (choice === 1) event.preventDefault();
  });
}

/** Loads the page again after a crash. It returns to its document, whose edits are already in the project. */
export function guardCrashes(window: BrowserWindow): void {
  let lastCrash = 0;
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    if (Date.now() - lastCrash > CRASH_LOOP_MS) window.webContents.reload();
    else
      dialog.showErrorBox(
        'The window keeps crashing',
        `Your saved work is safe. The reason given is: ${reason}.`,
      );
    lastCrash = Date.now();
  });
}
