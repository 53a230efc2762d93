import { escapeXml } from '../../../base/escape-xml.ts';
import type { Rect } from '../../../base/grid/grid.ts';
import { PAPER_INKS, type FigureShape, type GraphDrawing, type Inks, type Marks } from './figure.ts';
import { boundsOf } from './geometry.ts';
import { figureOf, TOKENS } from './notation.ts';

function attributes(values: Record<string, string | number | undefined>): string {
  const shown = (value: string | number): string =>
    typeof value === 'number' ? `${Math.round(value * 100) / 100}` : escapeXml(value);
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${shown(value)}"`))
    .join('');
}

function element(shape: FigureShape): string {
  const opacity = shape.opacity === 1 ? undefined : shape.opacity;
  if ('path' in shape) {
    const { path, fill = 'none', stroke, width, dash } = shape;
    return `<path${attributes({ d: path, fill, stroke, 'stroke-width': width, 'stroke-dasharray': dash?.join(' '), opacity })}/>`;
  }
  const { text, x, y, size, weight, fill, halo } = shape;
  const style = { x, y: y + 0.35 * size, 'font-size': size, 'font-weight': weight, fill, opacity };
  return `<text${attributes({ ...style, stroke: halo, 'stroke-width': halo && 4 })}>${escapeXml(text)}</text>`;
}

export function shapesSvg(shapes: readonly FigureShape[], { x, y, width, height }: Rect): string {
  const frame = attributes({
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: [x, y, width, height].map(Math.round).join(' '),
    width: Math.round(width),
    height: Math.round(height),
    'font-family': 'Inter, system-ui, sans-serif',
    'text-anchor': 'middle',
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
  });
  return `<svg${frame}>\n${shapes.map(element).join('\n')}\n</svg>\n`;
}

/** A full picture of a mission, with labels and items. Tasks without positions are laid out first. */
export function missionSvg(
  mission: GraphDrawing,
  inks: Inks = PAPER_INKS,
  marks?: Marks,
  notation = TOKENS,
): string {
  const drawing = notation.placed(mission);
  const bounds = boundsOf(
    drawing,
    notation === TOKENS ? 2 * notation.margin : notation.margin,
    notation.boxOf,
  );
  const { x, y, width, height } = bounds;
  const paper = {
    path: `M${x - 1} ${y - 1}h${width + 2}v${height + 2}h${-width - 2}z`,
    fill: inks.background,
  };
  return shapesSvg([paper, ...figureOf(drawing, inks, marks, notation)], bounds);
}
