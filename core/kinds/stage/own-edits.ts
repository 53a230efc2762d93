import {
  codeOf,
  filledGrid,
  FLOOR,
  fromRows,
  toRows,
  WALL,
  type Grid,
  type Size,
} from '../../base/grid/grid.ts';
import { crop, stamp } from '../../base/grid/transform.ts';
import { clamp, type Element } from './element.ts';
import { withoutDeadLinks } from './entities.ts';
import type { Game } from './game.ts';
import { gameOf } from './games.ts';
import { UNPAINTED, type OwnElement } from './own-schema.ts';
import { GROUND_ROWS } from './platformer/ground.ts';
import type { Rule } from './rules/schema.ts';
import type { Stage } from './stage.ts';

/** An element while it is painted: on a bare piece of its game, ground included. */
export interface ElementSheet {
  readonly tiles: Grid;
  readonly stretchColumns: readonly number[];
  readonly stretchRows: readonly number[];
}

type OwnShape = Pick<OwnElement, 'rows' | 'stretchColumns' | 'stretchRows' | 'sunk'>;

/** The room that is left round an element to paint on. */
const MARGIN = 2;
const USUAL_SHEET = { width: 14, height: 10 };

export function bareTiles({ isSideView }: Game, size: Size): Grid {
  const tiles = filledGrid(size, isSideView ? FLOOR : WALL);
  if (isSideView) tiles.cells.fill(WALL, (size.height - GROUND_ROWS) * size.width);
  return tiles;
}

/** The sheet of an element, or a blank one. */
export function sheetOf(game: Game, own?: OwnShape): ElementSheet {
  const painted = fromRows(own?.rows ?? [UNPAINTED]);
  const below = game.isSideView ? GROUND_ROWS - (own?.sunk ?? 0) : MARGIN;
  const size = {
    width: Math.max(USUAL_SHEET.width, painted.width + 2 * MARGIN),
    height: Math.max(USUAL_SHEET.height, painted.height + below + MARGIN),
  };
  const at = { x: (size.width - painted.width) >> 1, y: size.height - below - painted.height };
  const tiles = bareTiles(game, size);
  const under = crop(tiles, { ...at, width: painted.width, height: painted.height }, FLOOR);
  const cells = painted.cells.map((code, index) => (code === codeOf(UNPAINTED) ? under.cells[index] : code));
  stamp(tiles, { ...painted, cells }, at);
  return {
    tiles,
    stretchColumns: own?.stretchColumns.map((x) => x + at.x) ?? [],
    stretchRows: own?.stretchRows.map((y) => y + at.y) ?? [],
  };
}

/** What differs from the bare sheet, or null if nothing does. In a side view it keeps its height above the ground. */
export function shapeOf(game: Game, { tiles, stretchColumns, stretchRows }: ElementSheet): OwnShape | null {
  const bare = bareTiles(game, tiles).cells;
  const own = tiles.cells.map((code, index) => (code === bare[index] ? codeOf(UNPAINTED) : code));
  const rows = toRows({ ...tiles, cells: own });
  const top = rows.findIndex((row) => row.trim() !== '');
  if (top < 0) return null;
  const lowest = rows.findLastIndex((row) => row.trim() !== '');
  const ground = tiles.height - GROUND_ROWS;
  const bottom = game.isSideView ? Math.max(lowest, ground - 1) : lowest;
  const left = Math.min(...rows.map((row) => row.length - row.trimStart().length));
  const right = Math.max(...rows.map((row) => row.trimEnd().length)) - 1;
  const within = (lines: readonly number[], from: number, to: number): number[] =>
    lines
      .filter((line) => line >= from && line <= to)
      .map((line) => line - from)
      .sort((a, b) => a - b);
  return {
    rows: rows.slice(top, bottom + 1).map((row) => row.slice(left, right + 1)),
    stretchColumns: within(stretchColumns, left, right),
    stretchRows: within(stretchRows, top, game.isSideView ? ground - 1 : bottom),
    sunk: game.isSideView ? bottom - ground + 1 : 0,
  };
}

/** A sheet for part of a map, in the game's tiles. In a side view, solid rows at its foot are taken for the ground. */
export function sheetOfPart(game: Game, part: Grid): ElementSheet {
  const rows = toRows(part).map((row) => row.replace(/[AZ]/g, '.'));
  const hasGround = (row = ''): boolean => row.startsWith('#') || row.endsWith('#');
  if (!game.isSideView || !hasGround(rows.at(-1)))
    return sheetOf(game, { rows, stretchColumns: [], stretchRows: [], sunk: 0 });
  // Ground that is one row thick gets a second.
  if (rows.at(-2)?.replace(/[^#]/g, '.') !== rows.at(-1)?.replace(/[^#]/g, '.'))
    rows.push(rows[rows.length - 1]);
  return sheetOf(game, { rows, stretchColumns: [], stretchRows: [], sunk: GROUND_ROWS });
}

/** Those of some elements that a stage has a type for, with the parameters that the type now has. */
export function adopted(stage: Stage, elements: readonly Element[]): Element[] {
  const types = new Map(gameOf(stage).types.map((type) => [type.id, type]));
  return elements.flatMap((element) => {
    const type = types.get(element.type);
    if (!type?.own) return type ? [element] : [];
    const values = type.parameters.flatMap((parameter) => {
      const value = Number(element[parameter.key] ?? type.sample[parameter.key]);
      return 'range' in parameter ? [[parameter.key, clamp(value, parameter.range)] as const] : [];
    });
    return [{ ...element, ...Object.fromEntries(values) }];
  });
}

/** Adds one of the designer's elements, or replaces the one with its id. Those on the stage follow. */
export function withOwnElement(stage: Stage, own: OwnElement): Stage {
  const { ownElements = [] } = stage;
  const position = ownElements.findIndex(({ id }) => id === own.id);
  const next = {
    ...stage,
    ownElements: position < 0 ? [...ownElements, own] : ownElements.with(position, own),
  };
  if (position >= 0 || own.entityType) return { ...next, elements: adopted(next, stage.elements) };
  // A painted element that lay across another would come out as neither.
  const apart = stage.rules.findIndex(({ rule }) => rule === 'noOverlap');
  const rules = stage.rules.map((rule, k) =>
    k === apart && 'types' in rule ? { ...rule, types: [...rule.types, own.id] } : rule,
  );
  return { ...next, rules };
}

/** Takes an element's type away, with all of its kind and whatever the rules say of it. */
export function withoutOwnElement(stage: Stage, id: string): Stage {
  const rules = stage.rules.flatMap((rule): Rule[] => {
    if ('type' in rule && rule.type === id) return [];
    if (!('types' in rule) || !rule.types.includes(id)) return [rule];
    return rule.types.length > 1 ? [{ ...rule, types: rule.types.filter((type) => type !== id) }] : [];
  });
  const ownElements = stage.ownElements?.filter((own) => own.id !== id);
  return withoutDeadLinks({
    ...stage,
    rules,
    ownElements,
    elements: stage.elements.filter(({ type }) => type !== id),
  });
}
