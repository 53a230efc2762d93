import * as fc from 'fast-check';
import { buildLevel } from '../../core/kinds/level/build.ts';
import type { Level } from '../../core/kinds/level/level.ts';
import { sketchOf } from '../../core/kinds/sketch/sketch.ts';
import { entityTypesOf } from '../../core/model/entity-types.ts';
import { genreNamed } from '../../core/model/genre.ts';
import { DEFAULT_PROFILE } from '../../core/model/movement-profile.ts';
import { missionOf } from './missions.ts';
import { tileKit } from './tile-rooms.ts';

export const crawl = (...rows: string[]) => sketchOf(genreNamed('crawl'), rows);
export const CRAWL_SPAWNS = { types: entityTypesOf(genreNamed('crawl')), weights: {} };

const underSky = (rows: string[]) => [...Array<string>(5).fill('.'.repeat(rows[0].length)), ...rows];
export const tileSideView = (...rows: string[]) => sketchOf(genreNamed('platformer'), underSky(rows));
export const bodySideView = (...rows: string[]) => ({ ...tileSideView(...rows), movement: DEFAULT_PROFILE });

export const smallCrawls = fc
  .array(fc.constantFrom(...'....#EEETH'), { minLength: 22, maxLength: 22 })
  .map((tiles) => crawl(...`A${tiles.join('')}Z`.match(/.{6}/g)!));

/** Columns from the top down: ground, gaps, an enemy, spikes, coins and a step. */
const COLUMNS = ['...#', '...#', '...#', '....', '....', '..E#', '..x#', 'o..#', 'o...', '..##'];

export const smallSideViews = fc
  .tuple(fc.array(fc.constantFrom(...COLUMNS), { minLength: 8, maxLength: 16 }), fc.boolean())
  .map(([columns, hasBody]) => {
    const all = ['..A#', '...#', ...columns, '...#', '..Z#'];
    const rows = [0, 1, 2, 3].map((y) => all.map((column) => column[y]).join(''));
    return (hasBody ? bodySideView : tileSideView)(...rows);
  });

/** A key in one side room, nothing in another, and a lock before the goal. */
export function flatLevel(genre: string, room: string[], seed = 1): Level {
  const mission = missionOf('start>a a>b a>c a>lock lock>goal', {
    c: { gives: ['key'] },
    lock: { spends: ['key'] },
  });
  return buildLevel({ mission, kit: tileKit({ room }, {}, genre), seed }).level!;
}

export const SIDE_ROOM = [
  '########D########',
  '#.......H.......#',
  '#.o.....H.......#',
  '#.......H.......#',
  '#.......H.......#',
  'D...x...H...E...D',
  '########D########',
];
