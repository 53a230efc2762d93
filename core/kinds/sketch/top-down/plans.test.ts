import { expect, it } from 'vitest';
import { codeOf } from '../../../base/grid/grid.ts';
import { Random } from '../../../base/random.ts';
import { genreNamed } from '../../../model/genre.ts';
import { PLANS } from './plans/plans.ts';
import { ROCK, Site } from './plans/site.ts';
import { inventStyle } from './plans/style.ts';
import { findRoute } from './puzzle/puzzle.ts';
import { planQuest } from './puzzle/quest.ts';
import { stockOf } from './stock.ts';

const SIDE = 44;
const bounds = { x: 0, y: 0, width: SIDE, height: SIDE };

it.each(Object.entries(PLANS))(
  'a plan of %s has a wall between any two rooms, and its largest room gets the goal',
  (_, draw) => {
    const random = new Random(1);
    const style = inventStyle({ grain: 6, side: SIDE, narrowest: 1 }, random);
    const site = new Site(bounds, new Uint8Array(SIDE * SIDE), 1);
    draw(site, bounds, style, random);
    const touching = site.rooms.flatMap(({ id, tiles }) =>
      tiles.filter(
        (tile) =>
          tile % SIDE > 0 &&
          tile % SIDE < SIDE - 1 &&
          [1, SIDE - 1, SIDE, SIDE + 1].some(
            (step) => ![id, ROCK, undefined].includes(site.roomAt[tile + step]),
          ),
      ),
    );
    expect(touching).toEqual([]);

    const counts = [...'AZkKpP'].map((symbol) => ({ code: codeOf(symbol), least: 1, most: 1 }));
    counts.push({ code: codeOf('T'), least: 12, most: 12 });
    const stock = stockOf(genreNamed('adventure'), counts, site.locked, random)!;
    const quest = planQuest(stock, 'hub', random)!;
    const brief = {
      bounds,
      style,
      stock,
      quest,
      heartUse: 'goal',
      far: 30,
      wantsShortCut: false,
      oneWayFor: () => undefined,
    } as const;
    const { route } = findRoute(site, brief, { random, checkpoint: () => undefined })!;
    const areas = site.rooms.filter(({ kind }) => kind !== 'passage').map(({ tiles }) => tiles.length);
    expect(route.goal.tiles.length).toBe(Math.max(...areas));
    expect(route.zoneOf[route.goal.id]).toBe(2);
  },
);
