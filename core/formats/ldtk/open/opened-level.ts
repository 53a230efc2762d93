import { validated } from '../../../base/validate.ts';
import { readGameSketch, type GameReading } from '../../entities/read.ts';
import { GameSymbols } from '../../entities/symbols.ts';
import { quoted } from '../../shared/decode.ts';
import type { GameMapOptions, SourceFile } from '../../shared/format.ts';
import type { LdtkDefinitions } from '../definitions.ts';
import { readLevel, type LevelReading } from '../read/level.ts';
import { levelSchema, type LdtkLevel } from '../schema.ts';
import { ProjectImages } from './images.ts';
import { textIn, type Json } from './json.ts';
import {
  parsedObject,
  ProjectText,
  type LevelEntry,
  type LevelText,
  type WorldText,
} from './project-text.ts';

/** What all the levels of a project share. */
export interface OpenedProject {
  readonly project: ProjectText;
  readonly defs: LdtkDefinitions;
  readonly images: ProjectImages;
}

/** One level of a project, with all that was read from it. Nothing in it ever changes. */
export interface OpenedLevel extends OpenedProject, Omit<LevelReading, 'grid'> {
  /** How errors start. */
  readonly place: string;
  readonly options: GameMapOptions;
  readonly world: WorldText;
  readonly entry: LevelEntry;
  readonly content: LevelText;
  readonly json: Json;
  readonly level: LdtkLevel;
  readonly reading: GameReading;
  readonly symbols: GameSymbols;
}

export function openedProject(file: SourceFile, defs: LdtkDefinitions): OpenedProject {
  return { project: new ProjectText(file), defs, images: new ProjectImages(file) };
}

/** `position` counts the levels of all worlds. */
export function openLevel(
  { project, defs, images }: OpenedProject,
  position: number,
  options: GameMapOptions,
): OpenedLevel {
  const { file } = project.main;
  const entry = project.levels[position];
  const [world] = project.worlds.filter(({ levels }) => levels.includes(entry));
  const place = `${file.name}: level ${quoted(textIn(entry.head, 'identifier'))}`;
  const content = project.contentOf(entry);
  const json = parsedObject(content.node);
  const level = validated(levelSchema, json, place);
  const { grid, ...rest } = readLevel(file.name, level, defs, options);
  const reading = readGameSketch(grid, options, (path) => images.get(path).file?.bytes);
  return {
    ...rest,
    place,
    options,
    project,
    world,
    entry,
    content,
    defs,
    json,
    level,
    images,
    reading,
    symbols: new GameSymbols(reading),
  };
}
