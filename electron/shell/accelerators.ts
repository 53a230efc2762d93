const KEY_NAMES: Readonly<Record<string, string>> = {
  Mod: 'CmdOrCtrl',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  '+': 'Plus',
};

/** The window names keys as browsers do, and Electron's menus have other names for some. */
export function acceleratorOf(keys: string): string {
  return keys
    .split(/\+(?=.)/)
    .map((part) => KEY_NAMES[part] ?? part)
    .join('+');
}
