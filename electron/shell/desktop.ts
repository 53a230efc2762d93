import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { app, dialog, Menu, type BrowserWindow } from 'electron';
import type { Desktop } from '../services/desktop.ts';
import { changeSettings, readSettings } from '../services/settings.ts';
import { menuTemplate } from './menu-template.ts';

/** The native dialogs and menus of one window. */
export function desktopOf(
  window: BrowserWindow,
  libraryFolder: string,
  runCommand: (id: string) => void,
): Desktop {
  /** Without a place of their own, dialogs would start in Downloads every time. */
  function lastFolder(): string {
    const { dialogFolder } = readSettings(libraryFolder);
    return dialogFolder !== undefined && existsSync(dialogFolder) ? dialogFolder : libraryFolder;
  }

  function remembered(path: string | undefined, folderOf = dirname): string | null {
    if (!path) return null;
    changeSettings(libraryFolder, (settings) => (settings.dialogFolder = folderOf(path)));
    return path;
  }

  return {
    async pickFileToOpen(filter) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: lastFolder(),
        properties: ['openFile'],
        filters: [filter],
      });
      return remembered(filePaths.at(0));
    },
    async pickFileToSave(suggestedPath, filter) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: resolve(lastFolder(), suggestedPath),
        filters: [filter],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled ? null : remembered(filePath);
    },
    async pickFolder() {
      const { filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: lastFolder(),
        properties: ['openDirectory', 'createDirectory'],
      });
      return remembered(filePaths.at(0), (folder) => folder);
    },
    noteRecent: (path) => app.addRecentDocument(path),
    setMenu(items, typing) {
      Menu.setApplicationMenu(
        Menu.buildFromTemplate(
          menuTemplate({ items, typing, mac: process.platform === 'darwin' }, runCommand),
        ),
      );
    },
  };
}
