import { expect, test } from 'vitest';
import { nearestTo } from './shared/file-names.ts';
import { reportOn } from './tasks.ts';

const wired = (name: string, text: string) => ({ name, base64: Buffer.from(text).toString('base64') });

test('a map asks for each file by the path from its own folder', () => {
  const file = wired(
    'game/maps/a.tmx',
    '<map width="1" height="1" tilewidth="8" tileheight="8"><objectgroup><object template="../parts/./mob.tx"/></objectgroup></map>',
  );
  const template = wired(
    'game/parts/mob.tx',
    '<template><tileset source="set.tsx"/><object gid="1"/></template>',
  );
  const missing = (...companions) => reportOn({ file, companions }, () => undefined).missing;
  expect(missing()).toEqual(['game/parts/mob.tx']);
  expect(missing(template)).toEqual(['game/parts/set.tsx']);
});

test('of files with one name, the one in the right folder is found', () => {
  const files = ['a/world/L0.ldtkl', 'b/world/L0.ldtkl', 'b/L0.ldtkl', 'set.tsx'].map((name) => ({ name }));
  const found = (path: string) => nearestTo(path, files)?.name;
  expect(files.map(({ name }) => found(name))).toEqual(files.map(({ name }) => name));
  expect([found('art/Set.tsx'), found('a/world/L1.ldtkl')]).toEqual(['set.tsx', undefined]);
});
