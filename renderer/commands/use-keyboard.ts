import { onScopeDispose, ref, watch } from 'vue';
import { api, hostEvents } from '../host/connection.ts';
import { hostInfo } from '../host/preferences.ts';
import { commands, isEnabled, runCommand } from './commands.ts';
import { hasMod, isTextField, matchesKeys } from './keys.ts';

/** A dialog or a menu has the keyboard to itself. */
export const isModalOpen = (): boolean => document.querySelector('[role="dialog"], [role="menu"]') !== null;

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || isModalOpen()) return;
  const typing = isTextField(event.target) || (event.target instanceof HTMLSelectElement && !hasMod(event));
  const [command] = commands.value
    .filter(
      (one) =>
        isEnabled(one) && (!typing || one.whileTyping) && one.keys?.some((keys) => matchesKeys(event, keys)),
    )
    .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
  if (!command) return;
  event.preventDefault();
  command.run();
}

/**
 * On Windows and Linux, letting go of Alt gives the menu bar the keyboard, in Electron and in Firefox alike, unless the
 * page has handled it. So the page does whenever Alt was held for a click, the wheel or a shortcut.
 */
function keepFocusAfterAlt(signal: AbortSignal): void {
  let wasUsed = false;
  const options = { signal, capture: true };
  for (const type of ['pointerdown', 'pointerup', 'wheel'] as const)
    window.addEventListener(type, ({ altKey }) => (wasUsed ||= altKey), { ...options, passive: true });
  window.addEventListener('keydown', ({ key, repeat }) => repeat || (wasUsed = key !== 'Alt'), options);
  window.addEventListener(
    'keyup',
    (event) => event.key === 'Alt' && wasUsed && event.preventDefault(),
    options,
  );
}

function keepNativeMenu(signal: AbortSignal): void {
  const typing = ref(false);
  window.addEventListener('focusin', ({ target }) => (typing.value = isTextField(target)), { signal });
  window.addEventListener('focusout', () => (typing.value = false), { signal });
  hostEvents.runCommand = (id) => void (isModalOpen() || runCommand(id));
  const menu = (): Parameters<typeof api.setMenu>[0] => ({
    typing: typing.value,
    items: commands.value.map((command) => ({
      id: command.id,
      menu: command.menu,
      title: command.title,
      enabled: isEnabled(command),
      // macOS would take a plain letter away from text fields.
      keys: command.keys?.find((keys) => /^(Mod\+|F\d)/.test(keys)),
      whileTyping: command.whileTyping,
    })),
  });
  watch(
    () => JSON.stringify(menu()),
    () => api.setMenu(menu()),
    { immediate: true },
  );
}

/** Runs commands from their keys and, on the desktop, from the native menus. */
export function useKeyboard(): void {
  const listening = new AbortController();
  window.addEventListener('keydown', onKeyDown, { signal: listening.signal });
  keepFocusAfterAlt(listening.signal);
  if (hostInfo.desktop) keepNativeMenu(listening.signal);
  onScopeDispose(() => listening.abort());
}
