import { InputError } from '../../base/errors.ts';
import { isFilled, type Pack, type Playable } from '../../kinds/pack/pack.ts';
import { levelNumber } from '../../kinds/pack/tile-maps.ts';
import { nameOfPart, stemOf } from '../shared/file-names.ts';
import type { OutputFile } from '../shared/format.ts';
import { jsonBytes } from '../syntax/write-json.ts';

/** A numbered file for each level, and an index that lists them in order. */
export function numberedFiles(
  pack: Pack,
  name: string,
  write: (level: Playable, name: string) => OutputFile[],
): OutputFile[] {
  const places = pack.places.filter(isFilled);
  if (places.length === 0) throw new InputError(`${name}: this pack has no levels to write yet.`);
  const names = places.map((_, position) => nameOfPart(name, levelNumber(position, places.length)));
  const levels = places.map(({ measured }, position) => ({
    file: names[position],
    ...measured,
    next: names.at(position + 1) ?? null,
  }));
  return [
    ...places.flatMap(({ level }, position) => write(level, names[position])),
    { name: `${stemOf(name)}.index.json`, bytes: jsonBytes({ levels }) },
  ];
}
