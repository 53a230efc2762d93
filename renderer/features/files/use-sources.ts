import { computed, onScopeDispose, shallowReactive, type ComputedRef } from 'vue';
import { InputError, messageOf } from '../../../core/base/errors.ts';
import { MAX_FILE_BYTES } from '../../../core/base/limits.ts';
import { withEntityTypes } from '../../../core/formats/entities/types.ts';
import { IMAGE_ENDINGS } from '../../../core/formats/links/endings.ts';
import type { ReadRequest, WireFile } from '../../../core/formats/requests.ts';
import { fromBase64 } from '../../../core/formats/shared/base64.ts';
import { baseNameOf, extensionOf, nearestTo, stemOf } from '../../../core/formats/shared/file-names.ts';
import type { Imported } from '../../../core/formats/shared/format.ts';
import { checkFileSize } from '../../../core/formats/shared/limits.ts';
import type { SymbolGrid } from '../../../core/formats/shared/symbol-grid.ts';
import type { FileReport, LevelReport } from '../../../core/formats/tasks.ts';
import { CLASS_FILES } from '../../../core/formats/tiled/file/classes.ts';
import { base64Of } from '../../host/files.ts';
import { collectJob } from '../../host/jobs.ts';

export type PartChoice = Pick<ReadRequest, 'layers' | 'tileSize'>;

/** One level of one file, or a file that is still being read. */
export interface Item {
  readonly key: string;
  readonly source: Source;
  readonly name: string;
  readonly grid?: SymbolGrid;
  readonly imported?: Imported;
  readonly failure?: string;
}

export interface Source {
  readonly id: number;
  readonly file: File;
  choice: PartChoice;
  items: readonly Item[];
  /** The bare names, in lower case, of the files that it uses or would use. */
  wanted: ReadonlySet<string>;
  /** Those that it could not do without a loss. */
  missing: readonly string[];
  isReading: boolean;
}

export interface Sources {
  /** Without the files that only serve another. */
  readonly items: ComputedRef<Item[]>;
  readonly isReading: ComputedRef<boolean>;
  add(files: readonly File[]): void;
  choose(source: Source, choice: PartChoice): void;
  fileNamed(path: string): File | undefined;
  /** Tiled projects and their lists of classes. */
  classFiles(): File[];
}

const bareName = (path: string): string => baseNameOf(path).toLowerCase();

async function wireFile(file: File, name = file.name): Promise<WireFile> {
  checkFileSize(file.name, file.size);
  return { name, base64: await base64Of(file) };
}

function itemOf(
  source: Source,
  { name, reading, failure }: LevelReport,
  position: number,
  count: number,
): Item {
  const item = {
    key: `${source.id}/${position}`,
    source,
    name: count > 1 ? name : stemOf(source.file.name),
    failure,
  };
  if (!reading) return item;
  if ('body' in reading) return { ...item, imported: reading };
  return {
    ...item,
    grid: withEntityTypes({ ...reading, cells: new Uint16Array(fromBase64(reading.cells).buffer) }),
  };
}

/** The files of one import. They are read on the host's workers, and a legend among them goes to `onLegend`. */
export function useSources(onLegend: (name: string, legend: readonly [string, string][]) => void): Sources {
  const sources = shallowReactive<Source[]>([]);
  const running = new Map<Source, AbortController>();
  let nextId = 0;
  onScopeDispose(() => running.forEach((controller) => controller.abort()));

  const fileNamed = (path: string): File | undefined =>
    nearestTo(
      path,
      sources.map(({ file }) => file),
    );

  /** Only the reader knows which other files it needs, so it runs again with those that it missed. */
  async function reportOn({ file, choice }: Source, signal: AbortSignal): Promise<[FileReport, File[]]> {
    const own = await wireFile(file);
    const used = new Map<string, File>();
    for (;;) {
      if ([...used.values()].reduce((sum, { size }) => sum + size, file.size) > MAX_FILE_BYTES)
        throw new InputError(
          `${file.name}: with the files that it names, it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`,
        );
      const companions = await Promise.all([...used].map(([path, other]) => wireFile(other, path)));
      const [report] = await collectJob('files.read', { file: own, companions, ...choice }, signal);
      const known = used.size;
      for (const path of report.missing) {
        const other = fileNamed(path);
        if (other) used.set(path, other);
      }
      if (used.size === known) return [report, [...used.values()]];
    }
  }

  async function read(source: Source): Promise<void> {
    running.get(source)?.abort();
    const controller = new AbortController();
    running.set(source, controller);
    source.isReading = true;
    try {
      const [{ levels, legend, missing }, used] = await reportOn(source, controller.signal);
      source.items = levels.map((level, position) => itemOf(source, level, position, levels.length));
      const named = source.items.flatMap(({ grid }) => grid?.references ?? []);
      source.wanted = new Set([...missing, ...named, ...used.map(({ name }) => name)].map(bareName));
      source.missing = [...new Set(missing.map(baseNameOf))];
      if (legend) onLegend(source.file.name, legend);
    } catch (error) {
      if (controller.signal.aborted) return;
      source.items = [itemOf(source, { name: '', failure: messageOf(error) }, 0, 1)];
    }
    source.isReading = false;
  }

  function add(files: readonly File[]): void {
    const added = files.map((file) => {
      const source = shallowReactive<Source>({
        id: nextId++,
        file,
        choice: {},
        items: [],
        wanted: new Set(),
        missing: [],
        isReading: true,
      });
      source.items = [itemOf(source, { name: '' }, 0, 1)];
      return source;
    });
    const waiting = sources.filter(({ missing }) =>
      files.some(({ name }) => missing.map(bareName).includes(bareName(name))),
    );
    sources.push(...added);
    // Two at a time: a dropped folder must not be held in memory all at once.
    const queue = [...waiting, ...added];
    const work = async (): Promise<void> => {
      for (let next; (next = queue.shift());) await read(next);
    };
    void Promise.all([work(), work()]);
  }

  return {
    items: computed(() => {
      const serving = new Set(
        sources.flatMap(({ file, wanted }) => [...wanted].filter((name) => name !== bareName(file.name))),
      );
      // Beside a game's maps, pictures are its art and not maps themselves.
      const hasArt = sources.some(({ items }) => items.some(({ grid }) => grid?.walls));
      const isServing = ({ name }: File): boolean =>
        serving.has(bareName(name)) ||
        (hasArt && CLASS_FILES.test(name)) ||
        (hasArt && IMAGE_ENDINGS.includes(extensionOf(name)));
      return sources.filter(({ file }) => !isServing(file)).flatMap(({ items }) => items);
    }),
    isReading: computed(() => sources.some(({ isReading }) => isReading)),
    add,
    choose(source, choice) {
      source.choice = choice;
      void read(source);
    },
    fileNamed,
    classFiles: () => sources.map(({ file }) => file).filter(({ name }) => CLASS_FILES.test(name)),
  };
}
