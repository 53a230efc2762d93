import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { overviews } from '../../../../tests/support/dungeons.ts';
import { standardTypes } from '../segment-types.ts';
import { parseOverview } from './typed.ts';

const read = (text: string) => parseOverview(text, standardTypes(), 'plan.txt');

it('reads the same overview whatever lies between the letters', () =>
  fc.assert(
    fc.property(
      overviews,
      fc.array(fc.constantFrom('', ' ', '\t', ',', ', ', ';', '  '), { minLength: 4 }),
      fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
      (rows, gaps, end) => {
        const text = rows
          .map((row) => [...row.replace('.', 'E')].map((letter, x) => letter + gaps[x]).join(''))
          .join(end);
        expect(read(text)).toEqual(rows);
      },
    ),
  ));

it.each([
  ['Xc\nxC', 'row 2, column 1: "x" is no segment type. Case matters here: did you mean "X"?'],
  ['X ?', 'row 1, column 2: "?" is no segment type. Use # . S X C c R r or E.'],
  ['XS\n\nC', 'row 3, column 2: this row has 1 segment, but the first has 2.'],
  [' ,\n', 'row 1, column 1: there is no overview here.'],
  ['.'.repeat(65), 'row 1, column 1: the overview is larger than the limit of 64 × 64 segments.'],
])('points at the fault in %j', (text, message) => expect(() => read(text)).toThrow(`plan.txt: ${message}`));
