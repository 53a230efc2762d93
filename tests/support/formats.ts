import * as fc from 'fast-check';
import { expectKind, type DocumentBody } from '../../core/documents/documents.ts';
import { readDocument, type ReadOptions } from '../../core/formats/formats.ts';
import { parseLegend } from '../../core/formats/import/legend.ts';
import type { SourceFile } from '../../core/formats/shared/format.ts';
import { EDGE_KINDS, missionSchema, type Mission } from '../../core/kinds/mission/mission.ts';
import { sketchOf, type Sketch } from '../../core/kinds/sketch/sketch.ts';
import { genreNamed, genres, symbolsOf } from '../../core/model/genre.ts';

type Content = string | Uint8Array | object;

export const DUEL = ['B..#..R.', '.R.#....', '......#.', '##..R..B'];
export const duel = sketchOf(genreNamed('strategy'), DUEL);

/** Text that would break out of a string, an element, a label or a cell. */
export const AWKWARD = '=1+1 <b>&amp;"quoted" \\N \\ \'é\', \n]]> 地図\\';

export function fileOf(name: string, content: Content, others: Record<string, Content> = {}): SourceFile {
  const text =
    typeof content === 'string' ? content : content instanceof Uint8Array ? null : JSON.stringify(content);
  return {
    name,
    bytes: text === null ? (content as Uint8Array) : new TextEncoder().encode(text),
    beside: (path) => (Object.hasOwn(others, path) ? fileOf(path, others[path], others) : undefined),
  };
}

type Options = Omit<ReadOptions, 'genre' | 'legend'> & {
  genre?: string;
  legend?: string;
  others?: Record<string, Content>;
};

export function read(name: string, content: Content, { genre, legend, others, ...rest }: Options = {}) {
  const options = {
    ...rest,
    genre: genre ? genreNamed(genre) : undefined,
    legend: legend ? parseLegend(legend) : undefined,
  };
  const { body, notes } = readDocument(fileOf(name, content, others), options);
  return { body, notes: notes.join('\n'), rows: body.kind === 'sketch' ? body.rows : [] };
}

export const missionIn = (body: DocumentBody): Mission => expectKind(body, 'mission', 'test');
export const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

export const sketches: fc.Arbitrary<Sketch> = fc
  .tuple(fc.constantFrom(...genres), fc.integer({ min: 1, max: 9 }))
  .chain(([genre, width]) => {
    const row = fc.array(fc.constantFrom('.', '#', ...symbolsOf(genre)), {
      minLength: width,
      maxLength: width,
    });
    return fc.array(row, { minLength: 1, maxLength: 7 }).map((rows) =>
      sketchOf(
        genre,
        rows.map((cells) => cells.join('')),
      ),
    );
  });

const name = fc.oneof(
  fc.constantFrom('key', 'boss key', 'a,b', ' padded ', '__proto__', 'node', '\\N', AWKWARD),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 6 }),
);
const items = fc.array(name, { minLength: 1, maxLength: 3 });

export const missions: fc.Arbitrary<Mission> = fc
  .uniqueArray(name, { minLength: 1, maxLength: 6 })
  .chain((ids) => {
    const id = fc.constantFrom(...ids);
    const node = (own: string) =>
      fc
        .record({ symbol: name, gives: items, needs: items, spends: items }, { requiredKeys: ['symbol'] })
        .map((fields) => ({ id: own, ...fields }));
    const edge = fc.record(
      { from: id, to: id, kind: fc.constantFrom(...EDGE_KINDS), twoWay: fc.constant(true) },
      { requiredKeys: ['from', 'to', 'kind'] },
    );
    return fc
      .record({
        start: id,
        goal: id,
        nodes: fc.tuple(...ids.map(node)),
        edges: fc.array(edge, { maxLength: 8 }),
      })
      .map((fields) => missionSchema.parse({ kind: 'mission', ...fields }));
  });

export const quest: Mission = missionSchema.parse({
  kind: 'mission',
  start: 'a',
  goal: 'd',
  nodes: [
    { id: 'a', symbol: 'entrance' },
    { id: 'b', symbol: 'secret', label: AWKWARD, gives: ['key'] },
    { id: 'c', symbol: 'lock', spends: ['key'] },
    { id: 'd', symbol: 'goal' },
  ],
  edges: [
    { from: 'a', to: 'b', twoWay: true },
    { from: 'a', to: 'c' },
    { from: 'c', to: 'd' },
  ],
});
