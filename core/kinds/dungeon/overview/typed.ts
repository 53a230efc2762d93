import { InputError } from '../../../base/errors.ts';
import { counted } from '../../../base/words.ts';
import { MAX_OVERVIEW_SIDE } from '../dungeon.ts';
import type { SegmentType } from '../segment-types.ts';

/** Room for the largest overview with generous spacing. */
const MAX_TYPED_LENGTH = 100_000;

/** Reads an overview from letters. Spaces, tabs, commas and semicolons between them mean nothing, `E` is `.`, and case matters. */
export function parseOverview(text: string, types: readonly SegmentType[], source: string): string[] {
  const tooLarge = `the overview is larger than the limit of ${MAX_OVERVIEW_SIDE} × ${MAX_OVERVIEW_SIDE} segments.`;
  if (text.length > MAX_TYPED_LENGTH) throw new InputError(`${source}: ${tooLarge}`);
  const symbols = ['#', ...types.map(({ symbol }) => symbol)];
  const rows: string[] = [];
  for (const [line, typed] of text.split(/\r\n?|\n/).entries()) {
    const letters = [...typed.replace(/[\s,;"]/g, '').replaceAll('E', '.')];
    if (letters.length === 0) continue;
    const fault = (column: number, cause: string): InputError =>
      new InputError(`${source}: row ${line + 1}, column ${column + 1}: ${cause}`);
    const unknown = letters.findIndex((letter) => !symbols.includes(letter));
    if (unknown >= 0) {
      const letter = letters[unknown];
      const meant = [letter.toUpperCase(), letter.toLowerCase()].find(
        (other) => other === 'E' || symbols.includes(other),
      );
      const advice = meant ? `Case matters here: did you mean "${meant}"?` : `Use ${symbols.join(' ')} or E.`;
      throw fault(unknown, `"${letter}" is no segment type. ${advice}`);
    }
    if (letters.length > MAX_OVERVIEW_SIDE || rows.length === MAX_OVERVIEW_SIDE) throw fault(0, tooLarge);
    const width = rows.at(0)?.length ?? letters.length;
    if (letters.length !== width)
      throw fault(
        Math.min(width, letters.length),
        `this row has ${counted(letters.length, 'segment')}, but the first has ${width}.`,
      );
    rows.push(letters.join(''));
  }
  if (rows.length === 0) throw new InputError(`${source}: row 1, column 1: there is no overview here.`);
  return rows;
}
