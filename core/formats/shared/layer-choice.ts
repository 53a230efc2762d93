import { InputError } from '../../base/errors.ts';
import { quoted, someOf } from './decode.ts';

export interface NamedLayer {
  /** With the groups above it, as in `Cellar/Walls`. */
  readonly path: string;
  readonly name: string;
}

/** The layers that these names pick, in the file's order. A group's name picks all that it holds. */
export function chooseLayers<Layer extends NamedLayer>(
  source: string,
  layers: readonly Layer[],
  wanted: readonly string[],
): Layer[] {
  const chosen = new Set<Layer>();
  for (const text of wanted) {
    const tests = [
      ({ path }: Layer) => path === text,
      ({ path, name }: Layer) => name === text || `/${path}`.includes(`/${text}/`),
      ({ path, name }: Layer) => [path, name].some((one) => one.toLowerCase() === text.toLowerCase()),
    ];
    const found = tests.map((test) => layers.filter(test)).find(({ length }) => length > 0);
    if (!found) {
      const others =
        someOf(
          layers.map(({ path }) => quoted(path)),
          20,
        ) || 'none with tiles or objects';
      throw new InputError(`${source}: there is no layer ${quoted(text)}. It has ${others}.`);
    }
    for (const layer of found) chosen.add(layer);
  }
  return layers.filter((layer) => chosen.has(layer));
}

/** A note that lists what was left out, or none if nothing was. */
export function leftOut(what: string, names: Iterable<string>): string[] {
  const all = [...new Set(names)].map(quoted);
  return all.length > 0 ? [`${what}: ${someOf(all)}.`] : [];
}
