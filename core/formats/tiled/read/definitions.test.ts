import { expect, test } from 'vitest';
import { genreOf } from '../../../kinds/sketch/sketch.ts';
import { roleOf } from '../../../model/entity-types.ts';
import { fileAmong, openGameMap } from '../../game-maps.ts';

const MAP = `<map width="5" height="1" tilewidth="8" tileheight="8" orientation="orthogonal" nextobjectid="9">
 <tileset firstgid="1" tilewidth="8" tileheight="8" columns="4"><image source="a.png" width="32" height="8"/>
  <tile id="1" type="grass"/><tile id="2" type="Coin"><properties><property name="worth" type="int" value="5"/></properties></tile>
 </tileset>
 <layer name="Collision" width="5" height="1"><data encoding="csv">0,0,0,0,1</data></layer>
 <objectgroup name="Things">
  <object id="1" type="Key" x="0" y="0" width="8" height="8"><properties><property name="colour" value="blue"/></properties></object>
  <object id="2" type="Gate" x="8" y="0" width="8" height="8"/>
  <object id="3" template="bat.tx" x="16" y="0"/>
 </objectgroup>
</map>`;
const BAT =
  '<template><object type="Bat" width="8" height="8"><properties><property name="speed" type="float" value="2.5"/></properties></object></template>';
const colour = (value: string) => ({ name: 'colour', type: 'string', propertyType: 'Colour', value });
const PROJECT = JSON.stringify({
  propertyTypes: [
    { type: 'enum', name: 'Colour', storageType: 'string', values: ['red', 'blue'] },
    { type: 'class', name: 'Key', useAs: ['object'], members: [colour('red')] },
    { type: 'class', name: 'Gate', useAs: ['object'], members: [colour('blue')] },
    { name: 'EnemyMood', values: ['calm', 'angry'] },
    { type: 'class', name: 'Weather', useAs: ['map'], members: [] },
  ],
});
const OLD_TYPES =
  '<objecttypes><objecttype name="Lamp" color="#a0b0c0"><property name="lit" type="bool" default="true"/></objecttype></objecttypes>';

const open = (others: Record<string, string>) =>
  openGameMap(
    fileAmong(
      Object.entries({ 'a.tmx': MAP, 'bat.tx': BAT, ...others }).map(([path, text]) => ({
        path,
        bytes: new TextEncoder().encode(text),
      })),
    ),
  );

test("the project's classes, templates and tiles give types, and an inherited value ties a door to its key", () => {
  const map = open({ '../game.tiled-project': PROJECT });
  const genre = genreOf(map.sketch);
  const tileNamed = (name: string) => genre.tiles.find((tile) => tile.name === name)!;
  expect(genre.tiles.map((tile) => `${tile.name}: ${roleOf(genre, tile)}`).sort()).toEqual([
    ...['Bat: enemy', 'Coin: treasure', 'Gate (blue): door', 'Gate (red): door', 'Gate: door'],
    ...['Key (blue): key', 'Key (red): key', 'Key: key'],
  ]);
  expect([map.sketch.rows, tileNamed('Gate (blue)').key]).toEqual([['kKE.#'], 'k']);
  expect([tileNamed('Bat').fields, tileNamed('Coin').fields]).toMatchObject([
    [{ name: 'speed', default: 2.5 }],
    [{ name: 'worth', default: 5 }],
  ]);

  const rows = [`kKE${tileNamed('Gate (red)').symbol}#`];
  const [{ bytes }] = map.writeBack({ ...map.sketch, rows }).files;
  expect(
    open({ 'a.tmx': new TextDecoder().decode(bytes), '../game.tiled-project': PROJECT }).sketch.entities,
  ).toContainEqual(expect.objectContaining({ entityType: tileNamed('Gate (red)').id, x: 3 }));
});

test('the object types of older versions count too, and a broken file is only noted', () => {
  expect(genreOf(open({ 'objecttypes.xml': OLD_TYPES }).sketch).tiles.at(-1)).toMatchObject({
    ...{ name: 'Lamp', colour: '#a0b0c0' },
    fields: [{ name: 'lit', type: 'flag', default: true }],
  });
  expect(open({ 'a.tiled-project': '{' }).notes.join()).toContain(
    'The classes in "a.tiled-project" cannot be read',
  );
});
