import { describe, expect, test } from 'vitest';
import { MAX_LISTED_NUMBERS, MAX_LISTED_PARTS } from './shared/limits.ts';
import { parseJson } from './syntax/parse-json.ts';

const listOf = (count, item) => `[${`${item},`.repeat(count - 1)}${item}]`;
const parse = (text) => parseJson({ name: 'a.json', bytes: new TextEncoder().encode(text) });

test('two layers of the largest map are read, and a longer list is refused before it is parsed', () => {
  expect(parse(listOf(2, listOf(MAX_LISTED_NUMBERS, 1)))[1]).toHaveLength(MAX_LISTED_NUMBERS);
  expect(() => parse(listOf(MAX_LISTED_NUMBERS + 2, 1))).toThrow(
    /a.json: line 1, column \d+: .* 4,194,304 tiles/,
  );
  for (const item of ['{}', '""'])
    expect(() => parse(listOf(MAX_LISTED_PARTS + 1, item))).toThrow('1,100,000 entries');
});

describe('deferred lists', () => {
  const padding = `"note": "${'-'.repeat(2 ** 20)}"`;
  const deferring = (text: string) =>
    parseJson({ name: 'a.json', bytes: new TextEncoder().encode(text) }, { deferred: ['tiles'] });
  const long = listOf(30, '{"tiles":[1,2,3,4,5,6],"s":"]\\""}');

  test('read as any others', () => {
    const text = `{${padding}, "tiles": ${long}, "levels": [{"tiles":[1]}, {"tiles" :\n${long}, "s": "\\"tiles\\":[1,2,3,4,5"}]}`;
    expect(deferring(text)).toEqual(JSON.parse(text));
  });

  test('report a fault when they are asked for, and one after them keeps its place', () => {
    const json = deferring(`{${padding},\n"tiles": [${'1,'.repeat(200)}\n1 2]}`);
    expect(() => json.tiles).toThrow('a.json: line 3, column 3');
    expect(() => deferring(`{${padding}, "tiles": ${long}, "b": {"tiles": ${long}},\n"c": 1 2}`)).toThrow(
      'a.json: line 2, column 8',
    );
  });
});
