import { expect, test } from 'vitest';
import { fileAmong, openGameMap } from '../game-maps.ts';
import { encodePng } from '../png/encode.ts';
import { encodeText } from '../shared/decode.ts';

const picture = encodePng({ width: 24, height: 16 }, () => new Uint8Array(4 * 24).fill(255));
const SIZELESS =
  '<tileset firstgid="1" name="Stones" tilewidth="8" tileheight="8"><image source="a.png"/></tileset>';

function open(tileset: string, { orientation = 'orthogonal', gids = '1,5', hasPicture = true } = {}) {
  const map = `<map width="2" height="1" tilewidth="8" tileheight="8" orientation="${orientation}">${tileset}
    <layer name="Walls"><data encoding="csv">${gids}</data></layer></map>`;
  return openGameMap(
    fileAmong([
      { path: 'a.tmx', bytes: encodeText(map) },
      ...(hasPicture ? [{ path: 'a.png', bytes: picture }] : []),
    ]),
  );
}

const sourcesOf = (map: ReturnType<typeof open>) =>
  map
    .art()
    .layers[0].tilesIn({ x: 0, y: 0, width: 2, height: 1 })
    .map(({ source }) => source);

test('a tileset that does not state the size of its image is drawn all the same', () => {
  const sheet = open(SIZELESS);
  expect([sheet.artFaults, sourcesOf(sheet)]).toEqual([
    [],
    [
      { x: 0, y: 0, width: 8, height: 8 },
      { x: 8, y: 8, width: 8, height: 8 },
    ],
  ]);
  const collection = open('<tileset firstgid="1"><tile id="0"><image source="a.png"/></tile></tileset>', {
    gids: '1,0',
  });
  expect(sourcesOf(collection)).toEqual([{ x: 0, y: 0, width: 24, height: 16 }]);
});

test('art that cannot be drawn is named, so that the logic shows in its place', () => {
  expect(open(SIZELESS, { hasPicture: false }).artFaults).toEqual([
    expect.stringContaining('"Stones" have no picture'),
  ]);
  expect(open('<tileset firstgid="1" source="gone.tsx"/>').artFaults).toEqual([
    expect.stringContaining('"gone.tsx"'),
  ]);
  expect(open(SIZELESS, { orientation: 'isometric' })).toMatchObject({
    showsOnlyLogic: true,
    artFaults: [expect.stringContaining('only its logic is shown')],
  });
});
