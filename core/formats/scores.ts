import { UnmetError } from '../base/errors.ts';
import { fromRows } from '../base/grid/grid.ts';
import { kindOf, type DocumentBody } from '../documents/documents.ts';
import { isPlayable } from '../documents/playable.ts';
import { playtest } from '../documents/playtest.ts';
import { analyse } from '../kinds/mission/analysis/analyse.ts';
import { genreOf } from '../kinds/sketch/sketch.ts';
import { qualified } from '../model/doubts.ts';
import { genreNamed, type Genre } from '../model/genre.ts';
import { evaluate } from '../scoring/evaluate.ts';
import { csvText } from './syntax/csv.ts';

export interface NamedDocument {
  readonly name: string;
  readonly body: DocumentBody;
}

type Cells = [column: string, value: string | number | boolean][];

function mapScores(genre: Genre, rows: readonly string[]): Cells {
  const { playable, scores } = evaluate(genre, fromRows(rows));
  return [['playable', playable], ...Object.entries(scores)];
}

/** Larger maps would hold up the table for seconds each. `levelwright playtest` takes any size. */
const MOST_PLAYED_TILES = 128 * 128;

function playtestFigures(body: DocumentBody): Cells {
  if (!isPlayable(body) || ('rows' in body && body.rows.length * body.rows[0].length > MOST_PLAYED_TILES))
    return [];
  try {
    const { difficulty, length, personas } = playtest(body);
    const wins = personas.map(({ persona, wins, runs }): Cells[number] => [`${persona}Wins`, wins / runs]);
    return [['difficulty', difficulty], ['length', length], ...wins];
  } catch (error) {
    // It has no start or no goal.
    if (error instanceof UnmetError) return [];
    throw error;
  }
}

function ownScores(body: DocumentBody): Cells {
  if (body.kind === 'sketch') {
    const scores = mapScores(genreOf(body), body.rows);
    return body.doubts?.length
      ? [['playable', qualified(String(scores[0][1]), body.doubts)], ...scores.slice(1)]
      : scores;
  }
  if (body.kind === 'dungeon') return mapScores(genreNamed('dungeon'), body.rows);
  if (body.kind === 'mission') return [['playable', analyse(body).sound]];
  return [];
}

/** A pack is followed by its levels. */
function withLevels(document: NamedDocument): NamedDocument[] {
  const places = document.body.kind === 'pack' ? document.body.places : [];
  const levels = places.flatMap(({ level }, position) =>
    level ? { name: `${document.name} #${position + 1}`, body: level } : [],
  );
  return [document, ...levels];
}

/** One row for each document, and one column for each score that any of them has. */
export function scoresCsv(given: readonly NamedDocument[]): string {
  const documents = given.flatMap(withLevels);
  const fixed = ['name', 'kind', 'summary', 'size', 'score'];
  const scores = documents.map(({ body }) => new Map(ownScores(body)));
  const played = documents.map(({ body }) => new Map(playtestFigures(body)));
  // The playtest's columns come last, so that no score's column depends on them.
  const columns = [...new Set([...scores, ...played].flatMap((own) => [...own.keys()]))];
  const rows = documents.map(({ name, body }, position) => {
    const kind = kindOf(body);
    const own = columns.map((column) => scores[position].get(column) ?? played[position].get(column) ?? '');
    return [name, body.kind, kind.summary(body), kind.size(body), kind.score(body) ?? '', ...own];
  });
  // Without the mark, Excel reads names in the local code page.
  return `\ufeff${csvText([[...fixed, ...columns], ...rows])}\n`;
}
