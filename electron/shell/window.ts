import { BrowserWindow, screen, type Rectangle } from 'electron';
import { z } from 'zod';
import type { Events } from '../api.ts';
import { serveWindow, type Connection } from '../services/gateway.ts';
import type { Host } from '../services/host.ts';
import { changeSettings, readSettings } from '../services/settings.ts';
import { desktopOf } from './desktop.ts';
import { guardClosing, guardCrashes } from './guards.ts';
import { IPC_CHANNEL } from './ipc-channel.ts';
import { isOurs, PAGE_URL } from './origin.ts';

export interface Workbench {
  readonly window: BrowserWindow;
  readonly events: Events;
}

const placeSchema = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int(),
  height: z.int(),
  maximized: z.boolean(),
});

/** A screen may have been unplugged since the place was stored. */
function isOnScreen(place: Rectangle): boolean {
  const { x, y, width, height } = screen.getDisplayMatching(place).workArea;
  return place.x < x + width && place.x + place.width > x && place.y >= y - 20 && place.y < y + height;
}

export function openWorkbench(host: Host, preload: string): Workbench {
  const { folder } = host.library;
  const { data: place } = placeSchema.safeParse(readSettings(folder).preferences.window);
  const window = new BrowserWindow({
    ...(place && isOnScreen(place)
      ? { x: place.x, y: place.y, width: place.width, height: place.height }
      : { width: 1440, height: 900 }),
    minWidth: 960,
    minHeight: 600,
    show: false,
    backgroundColor: '#15161b',
    webPreferences: {
      preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const contents = window.webContents;

  const desktop = desktopOf(window, folder, (id) => connection.events.runCommand(id));
  const connection: Connection = serveWindow(
    { ...host, desktop },
    {
      post: (message) => contents.isDestroyed() || contents.send(IPC_CHANNEL, message),
      listen: (receive) =>
        contents.ipc.on(IPC_CHANNEL, ({ senderFrame }, message: unknown) => {
          if (
            senderFrame &&
            senderFrame.parent === null &&
            isOurs(senderFrame.url) &&
            typeof message === 'string'
          )
            receive(message);
        }),
    },
  );

  let isRevealed = false;
  const reveal = (): void => {
    if (isRevealed) return;
    isRevealed = true;
    if (place?.maximized) window.maximize();
    window.show();
  };
  window.once('ready-to-show', reveal);
  // On Wayland a hidden window may never paint, and so never be ready.
  contents.once('did-finish-load', reveal);
  window.on('close', () => {
    changeSettings(
      folder,
      ({ preferences }) =>
        (preferences.window = { ...window.getNormalBounds(), maximized: window.isMaximized() }),
    );
  });
  // The menus hold the window's commands, so there are none before it has loaded or, on macOS, after it has closed.
  desktop.setMenu([], false);
  window.on('closed', () => {
    connection.close();
    desktop.setMenu([], false);
  });
  guardClosing(window);
  guardCrashes(window);
  void window.loadURL(PAGE_URL);
  return { window, events: connection.events };
}
