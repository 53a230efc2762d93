import { fromRows, toRows } from '../../core/base/grid/grid.ts';
import { counted } from '../../core/base/words.ts';
import type { Dungeon } from '../../core/kinds/dungeon/dungeon.ts';
import { exportedMapOf } from '../../core/kinds/dungeon/entities/logic.ts';
import { brokenDungeonRules } from '../../core/kinds/dungeon/rules.ts';
import { ruleFlagOf } from '../../core/model/design-rules.ts';
import { genreNamed } from '../../core/model/genre.ts';
import { evaluate } from '../../core/scoring/evaluate.ts';
import type { Made } from '../generator.ts';
import { beside, warn } from '../output.ts';
import { scoreTable } from './evaluate.ts';

/** What `dungeon` prints and writes. One that breaks a rule is still given, with a warning and exit code 1. */
export function dungeonResult(dungeon: Dungeon): Made {
  const { overview, rows, entrance, objects, entities, themes, areas, seed } = dungeon;
  const genre = genreNamed('dungeon');
  const { scores } = evaluate(genre, fromRows(rows));
  const rowsWithLocks = toRows(exportedMapOf(dungeon).grid);
  const broken = brokenDungeonRules(dungeon);
  for (const { sentence, tiles } of broken) {
    warn(
      `seed ${seed}: the nearest dungeon still breaks a rule at ${counted(tiles.length, 'tile')}. ${sentence}`,
    );
    process.exitCode = 1;
  }
  const notes = [
    ...overview,
    '',
    scoreTable(genre, scores),
    '',
    ...themes.map(({ name }) => `Theme: ${name}`),
    ...areas.map(({ name }) => `Area: ${name}`),
  ];
  const brokenRules = broken.map(({ rule }) => ruleFlagOf(rule));
  return {
    document: dungeon,
    fields: {
      overview,
      rows,
      rowsWithLocks,
      scores,
      entrance,
      objects,
      entities,
      themes,
      areas,
      brokenRules,
    },
    text: () => beside(rowsWithLocks, notes.join('\n')),
  };
}
