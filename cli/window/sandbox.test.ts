import { expect, test } from 'vitest';
import { scratch } from '../../tests/support/scratch.ts';
import { sandboxRemedy } from './sandbox.ts';

test('the remedy is given only where the system restricts user namespaces', () => {
  const folder = scratch();
  const helper = folder.file('chrome-sandbox', 'a helper');
  const remedyWith = (setting?: string) =>
    sandboxRemedy(folder.file('electron'), folder.file(`setting ${setting}`, setting));
  expect(remedyWith('1\n')).toContain(`sudo chmod 4755 '${helper}'`);
  expect(remedyWith('0\n')).toBeNull();
  expect(remedyWith()).toBeNull();
});
