import { expect, test } from 'vitest';
import lockfile from '../package-lock.json' with { type: 'json' };

// From a lockfile, npm does not learn that the package needs no compiling, and npm 10 knows no `allowScripts`. It would
// run node-gyp, which fails without a C++ toolchain. npm drops this field whenever it rewrites the file: put it back.
test('the lockfile tells npm not to compile SQLite', () => {
  expect(lockfile.packages['node_modules/better-sqlite3']).toMatchObject({ gypfile: false });
});
