import { type Command } from 'commander';
import { fromRows, pointOf, type Point } from '../../core/base/grid/grid.ts';
import { counted } from '../../core/base/words.ts';
import { genreOf } from '../../core/kinds/sketch/sketch.ts';
import { ruleFlagOf } from '../../core/model/design-rules.ts';
import { DOUBT_SENTENCES, qualified } from '../../core/model/doubts.ts';
import { scoresOf, type Genre } from '../../core/model/genre.ts';
import { evaluate, type Scores } from '../../core/scoring/evaluate.ts';
import { describeMissing, missingTiles } from '../../core/scoring/missing-tiles.ts';
import { describeLockedKey } from '../../core/scoring/playability.ts';
import { brokenRules } from '../../core/scoring/rules/broken-rules.ts';
import { describeBreaks } from '../../core/scoring/rules/words.ts';
import { withExamples, withJson } from '../options.ts';
import { beside, report, table } from '../output.ts';
import { readFileOf, withReading, type ReadingOptions } from '../reading.ts';
import { rulesGiven, withRules, type RuleOptions } from '../rules.ts';

export function scoreTable(genre: Genre, scores: Scores): string {
  return table(scoresOf(genre).map(({ id, name }) => [name, scores[id].toFixed(2)]));
}

const MOST_PLACES = 6;

function placesOf(tiles: readonly Point[]): string {
  return tiles
    .slice(0, MOST_PLACES)
    .map(({ x, y }) => `${x},${y}`)
    .join('  ');
}

function evaluateFiles(paths: string[], options: ReadingOptions & RuleOptions & { json?: boolean }): void {
  for (const file of paths) {
    const sketch = readFileOf('sketch', file, options);
    const { rows, genre: id, doubts = [] } = sketch;
    const genre = genreOf(sketch);
    const grid = fromRows(rows);
    const { cutOff: indices, lockedKeys, ...evaluation } = evaluate(genre, grid);
    const cutOff = indices.map((index) => pointOf(grid, index));
    const faults = lockedKeys.map((locked) => describeLockedKey(genre, grid, locked));
    const broken = brokenRules(genre, grid, rulesGiven(options, genre)).map(({ rule, sentence, tiles }) => ({
      rule: ruleFlagOf(rule),
      sentence,
      tiles: tiles.map((index) => pointOf(grid, index)),
    }));
    const missing = missingTiles(genre, evaluation.counts);
    const lacks = Object.fromEntries(missing.map(({ tile, count }) => [tile.symbol, count]));
    const withheld = doubts.includes('notSquare') && { playable: null, cutOff: [], faults: [], broken: [] };
    const fields = {
      file,
      genre: id,
      rows,
      ...evaluation,
      cutOff,
      faults,
      lacks,
      broken,
      doubts,
      ...withheld,
    };
    report(options, fields, () => {
      const places = placesOf(cutOff);
      const rules = broken.map(
        ({ sentence, tiles }) => `${describeBreaks([sentence]).slice(0, -1)}, at ${placesOf(tiles)}`,
      );
      const verdict = evaluation.playable
        ? missing.length > 0
          ? `Not ready to play. ${describeMissing(missing)}`
          : 'Playable'
        : `Not playable: ${counted(cutOff.length, 'tile')} cut off, at ${places}`;
      const findings = [
        qualified(verdict, doubts),
        ...doubts.map((doubt) => DOUBT_SENTENCES[doubt]),
        ...(withheld ? [] : [...faults, ...rules]),
      ];
      return `${file} (${id})\n${beside(rows, [...findings, ...evaluation.warnings, '', scoreTable(genre, evaluation.scores)].join('\n'))}\n`;
    });
  }
}

export function addEvaluateCommand(program: Command): void {
  const evaluating = program
    .command('evaluate')
    .description('score maps, and say whether they are playable')
    .argument('<file...>');
  withExamples(
    withJson(withRules(withReading(evaluating))),
    'evaluate duel.txt',
    'evaluate maps/*.txt --legend minidungeons --json',
  ).action(evaluateFiles);
}
