import { describe, expect, test } from 'vitest';
import { DUEL, read } from '../../../tests/support/formats.ts';
import { csvText } from '../syntax/csv.ts';

const text = `${DUEL.join('\n')}\n`;
const cells = (separator: string, cell = (symbol: string) => symbol): string =>
  DUEL.map((row) => [...row].map(cell).join(separator)).join('\r\n');
const utf16 = (content: string): Buffer => Buffer.from(content, 'utf16le');

describe('a map as people save it', () => {
  test.each<[string, string | Uint8Array]>([
    ['crlf.txt', text.replaceAll('\n', '\r\n')],
    ['twice converted.txt', text.replaceAll('\n', '\r\r\n')],
    ['cr.txt', text.replaceAll('\n', '\r')],
    ['mark.txt', `\ufeff${text}`],
    ['utf16.txt', utf16(`\ufeff${text}`)],
    ['utf16 big-endian.txt', utf16(`\ufeff${text}`).swap16()],
    ['utf16 unmarked.txt', utf16(text)],
    ['code page.txt', Buffer.from(`Rivière, première idée\r\n${text}`, 'latin1')],
    ['dos end.txt', `${text}\x1a`],
    ['blank rows.txt', `\n${text.replaceAll('\n', '\n\n')}`],
    ['trailing.txt', text.replaceAll('\n', ' \t\u00a0\n')],
    ['indented.txt', text.replace(/^(?=.)/gm, '    ')],
    ['lower.txt', text.toLowerCase()],
    ['titled.txt', `River duel\nsecond try, for two\n\n${text}`],
    ['short title.txt', `Duel\n${text}`],
    ['title as wide as the map.txt', `Crossing\n${text}`],
    ['comment.txt', `# My first map\n${text}\nLegend: B base, R resource\n`],
    ['spaces.txt', cells(' ')],
    ['wide spaces.txt', cells('   ')],
    ['bars.txt', cells('|')],
    ['tabs.tsv', cells('\t')],
    ['padded.csv', cells(', ')],
    ['semicolons.csv', `sep=;\r\n${cells(';')}`],
    ['quoted.csv', cells(',', (symbol) => `"${symbol}"`)],
    ['rows in cells.csv', DUEL.map((row) => `"${row}"`).join('\n')],
    ['sheet.csv', `River duel,,,,,,,,,\n,,,,,,,,,\n${cells(',').replace(/^.+/gm, ',$&,')}\n,,,,,,,,,\n`],
    ['headings.csv', `,A,B,C,D,E,F,G,H\n${DUEL.map((row, y) => [y + 1, ...row].join()).join('\n')}`],
    ['empty floor.csv', cells(',', (symbol) => symbol.replace('.', ''))],
    ['space floor.txt', text.replaceAll('.', ' ').replace(/ +$/gm, '')],
    ['names.csv', cells(',', (symbol) => ({ '.': 'floor', '#': 'wall', B: 'base', R: 'resource' })[symbol]!)],
    ['fenced.csv', `\`\`\`csv\n${cells(',')}\n\`\`\`\n`],
    ['no ending', text],
    ['plain.map', text],
  ])('%s', (name, content) => expect(read(name, content, { genre: 'strategy' }).rows).toEqual(DUEL));

  test('what is left out or assumed is said', () => {
    expect(read('a.txt', `River duel\n${text}`).notes).toContain(
      'Row 1 ("River duel") was taken for a title',
    );
    expect(read('a.csv', 'B,,#\n,,\n#,,B\n')).toMatchObject({
      rows: ['B.#', '...', '#.B'],
      notes: 'Empty cells were read as floor.',
    });
  });

  test('commas can be tiles', () => {
    expect(read('a.txt', 'X,,.X\n,,,,,\nX.,,X\n', { legend: 'X=#,,=.' }).rows).toEqual([
      '#...#',
      '.....',
      '#...#',
    ]);
  });
});

test.each([
  ['B..#\n.R\n...B\n', 'a.txt: row 2, column 3: this row has 2 tiles, but the map is 4 wide.'],
  ['B..\n.R.#\n...B\n', 'a.txt: row 1, column 4'],
  ['\n\nB..#\n.Q..\n...B\n', 'a.txt: row 4, column 2: "Q" is no tile of the Strategy genre'],
  ['B,.,#\n.,,B\n', 'row 2, column 2: an empty cell is no tile'],
  [' \n\n', 'a.txt: row 1, column 1: the file holds no map.'],
  ['B.\0\0#', 'byte 3 is zero'],
  ['PK\x03\x04', 'a ZIP archive or a workbook'],
  [`${'.'.repeat(4097)}\n`, 'row 1: the map is larger than the limit of 2048 × 2048'],
  ['..\n'.repeat(3000), 'larger than the limit'],
])('refuses bad file %#', (content, message) =>
  expect(() => read('a.txt', content, { genre: 'strategy' })).toThrow(message),
);

test('letter case counts where the genre has both', () => {
  expect(read('a.txt', 'CcRr\n', { genre: 'overview' }).rows).toEqual(['CcRr']);
  expect(() => read('a.txt', 'sxcr\n', { genre: 'overview' })).toThrow('"s" is no tile');
});

describe('Moving AI', () => {
  const header = 'type octile\r\nheight 2\r\nwidth 4\r\nmap\r\n';

  test('ground and swamp are floor, and all else is wall, in any genre', () => {
    expect(read('a.map', `${header}.GS@\r\nOTW.\r\n`, { genre: 'dungeon' }).rows).toEqual(['...#', '###.']);
    expect(read('a.map', `${header}.GS@\r\nOTW.\r\n`, { legend: 'T=R' }).rows).toEqual(['...#', '#R#.']);
  });

  test('the rows must agree with the header', () => {
    expect(() => read('a.map', `${header}.GS@\r\n`)).toThrow(
      'a.map: row 5: the file has 1 row, but its header says 2.',
    );
    expect(() => read('a.map', `${header}.GS@\r\nOT`)).toThrow('a.map: row 6, column 3');
    expect(() => read('a.map', header.replace('4', '900000'))).toThrow('larger than the limit');
  });
});

test('no cell is a formula', () => {
  expect(['=SUM(A1)', '+1', '-x', '@a', ' =1', 'a,"b"', -2].map((cell) => csvText([[cell]]))).toEqual([
    `"'=SUM(A1)"`,
    `"'+1"`,
    `"'-x"`,
    `"'@a"`,
    `"' =1"`,
    '"a,""b"""',
    '-2',
  ]);
});
