import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const RESTRICTION = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns';
const SET_USER_ID = 0o4000;

/**
 * Ubuntu 24.04 denies user namespaces to programs that it has no AppArmor profile for. Electron's sandbox then needs its
 * helper to run as root, which npm cannot arrange. Gives the commands that do, if that is the case here.
 */
export function sandboxRemedy(binary: string, restriction = RESTRICTION): string | null {
  if (!existsSync(restriction) || readFileSync(restriction, 'utf8').trim() !== '1') return null;
  const helper = join(dirname(binary), 'chrome-sandbox');
  const stats = statSync(helper, { throwIfNoEntry: false });
  if (!stats || (stats.uid === 0 && (stats.mode & SET_USER_ID) !== 0)) return null;
  const quoted = `'${helper.replaceAll("'", `'\\''`)}'`;
  return [
    "This system's AppArmor rules keep Electron from starting its sandbox. For a desktop window, run this once:",
    `  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}`,
    'Or install the deb that "npm run package" makes, which brings a rule of its own.',
  ].join('\n');
}
