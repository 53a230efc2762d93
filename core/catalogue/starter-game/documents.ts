import map from '../../../assets/starter/game-map.json' with { type: 'json' };
import { sourceOf, type DocumentBody } from '../../documents/documents.ts';
import { fileAmong, openGameMap } from '../../formats/game-maps.ts';
import { linkedSketch } from '../../formats/links/linked-sketch.ts';
import type { OutputFile } from '../../formats/shared/format.ts';
import { genreDocumentOf } from '../../kinds/genre/kind.ts';
import { genreOf } from '../../kinds/sketch/sketch.ts';
import { assetHashOf, type Assets } from '../../model/asset.ts';
import type { Example } from '../../model/example.ts';
import { withCombat } from './combat.ts';
import { starterMapFile } from './map-file.ts';
import { starterTileset } from './tileset.ts';

export interface StarterGame {
  /** The map comes first. */
  readonly files: readonly OutputFile[];
  readonly assets: Assets;
  /** Linked to the files. */
  readonly map: Example<DocumentBody>;
  readonly genre: Example<DocumentBody>;
}

/** A small game as a designer would have it in Tiled, read in the same way as theirs. */
export function starterGame(rows: readonly string[] = map.rows): StarterGame {
  const files = [starterMapFile('old-keep.tmx', rows), ...starterTileset()];
  const hashed = files.map(({ name, bytes }) => ({ path: name, bytes, asset: assetHashOf(bytes) }));
  const link = { files: hashed.map(({ path, asset }) => ({ path, asset })) };
  const read = linkedSketch(openGameMap(fileAmong(hashed)), link);
  const sketch = { ...read, customGenre: withCombat(genreOf(read)) };
  const genre = {
    id: 'starter-keep-types',
    name: 'Keep types',
    body: genreDocumentOf(genreOf(sketch), sketch.rows),
  };
  return {
    files,
    assets: new Map(hashed.map(({ asset, bytes }) => [asset, bytes])),
    map: { id: 'starter-old-keep', name: map.name, body: { ...sketch, genreSource: sourceOf(genre) } },
    genre,
  };
}
