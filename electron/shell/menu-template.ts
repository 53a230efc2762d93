import type { MenuItemConstructorOptions } from 'electron';
import type { MenuItem } from '../api.ts';
import { acceleratorOf } from './accelerators.ts';

interface MenuState {
  readonly items: readonly MenuItem[];
  readonly typing: boolean;
  readonly mac: boolean;
}

const FIRST_MENUS = ['File', 'Edit', 'View'];
/** macOS copies selected text, and tells the page of a paste, only through a menu item with that role. */
const TEXT_ROLES = ['copy', 'paste'] as const;

/** The native menus, from the window's list of commands. */
export function menuTemplate(
  { items, typing, mac }: MenuState,
  run: (id: string) => void,
): MenuItemConstructorOptions[] {
  const idleRoles = TEXT_ROLES.filter(
    (role) => !items.some(({ id, enabled }) => id === `edit.${role}` && enabled),
  );
  const itemsOf = (menu: string): MenuItemConstructorOptions[] =>
    items
      .filter((item) => item.menu === menu && !idleRoles.some((role) => item.id === `edit.${role}`))
      // The window handles the keys itself, so the menu only shows them. "&" would mark a mnemonic.
      .map(({ id, title, keys, whileTyping, enabled }) => ({
        label: title.replaceAll('&', '&&'),
        // macOS registers them all the same, and would run a command for a key that was meant for the text.
        accelerator: keys !== undefined && (whileTyping || !typing) ? acceleratorOf(keys) : undefined,
        registerAccelerator: false,
        enabled,
        click: () => run(id),
      }));
  const endings: Record<string, MenuItemConstructorOptions[]> = {
    File: [{ type: 'separator' }, { role: mac ? 'close' : 'quit' }],
    Edit: idleRoles.map((role) => ({ role })),
    View: [{ type: 'separator' }, { role: 'togglefullscreen' }],
  };
  const names = [...new Set([...FIRST_MENUS, ...items.map((item) => item.menu)])].filter(
    (name) => name !== 'Help',
  );
  const menus = names.map((name): MenuItemConstructorOptions =>
    name === 'Edit' && typing
      ? { role: 'editMenu' }
      : { label: name, submenu: [...itemsOf(name), ...(endings[name] ?? [])] },
  );
  const help: MenuItemConstructorOptions = { role: 'help', submenu: itemsOf('Help') };
  return mac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }, help] : [...menus, help];
}
