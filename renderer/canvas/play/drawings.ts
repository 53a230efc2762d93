import { codeOf, copyGrid, FLOOR, type Grid, type Point } from '../../../core/base/grid/grid.ts';
import { TILES } from '../../../core/kinds/stage/platformer/tiles.ts';
import type { TileLook } from '../../../core/model/tile-map.ts';
import type { Place, TileRun } from '../../../core/play/run.ts';
import { SideRun } from '../../../core/play/side/run.ts';
import type { PlayEntity } from '../../../core/play/simulation.ts';
import { drawGround, drawIcon, drawIcons } from '../tiles/draw-tiles.ts';
import type { MapLook } from '../tiles/map-look.ts';
import { MARK, type Pen } from '../tiles/pen.ts';
import { drawSprite } from '../tiles/sprites.ts';
import { drawAt, drawEnemy, drawFlag, drawPlant, drawPlatformerGround, drawWings } from './platformer-art.ts';

const BURST_TICKS = 24;

/** As much of a run as it takes to draw it. */
export type ShownRun = Pick<
  TileRun,
  'tiles' | 'looks' | 'hasGravity' | 'trail' | 'ticks' | 'news' | 'scenery'
> &
  Partial<Pick<TileRun, 'simulation'>>;

/** One of the designer's entities, as its sprite or else its icon. False if it has no look of its own. */
export function drawFigure(pen: Pen, look: PlayEntity['look'], feet: Point): boolean {
  if (look && !drawStanding(pen, look, feet))
    drawIcon(pen.context, look.icon, look.colour, feet.x * pen.tile, (feet.y - 0.5) * pen.tile, pen.tile);
  return look !== undefined;
}

/** The designer's entities that stand still and are still there, and the tiles without them. */
function figuresOf({ tiles, simulation, scenery = [] }: ShownRun): { figures: PlayEntity[]; tiles: Grid } {
  const indexOfFigure = ({ place }: PlayEntity): number =>
    Math.floor(place.y) * tiles.width + Math.floor(place.x);
  const tiled =
    simulation?.entities.filter((one) => one.look && tiles.cells[indexOfFigure(one)] !== FLOOR) ?? [];
  const rest = tiled.length > 0 ? copyGrid(tiles) : tiles;
  for (const figure of tiled) rest.cells[indexOfFigure(figure)] = FLOOR;
  return { figures: [...scenery, ...tiled], tiles: rest };
}

/** The map as it now stands, without the player. `drift` slides the distant scenery. */
export function drawWorld(pen: Pen, run: ShownRun, art?: MapLook, drift = 0): void {
  const looks = (art?.iconLooks ?? run.looks).filter(({ icon }) => icon !== 'hero');
  const isStage = run.looks === TILES;
  const { figures, tiles } = figuresOf(run);
  if (isStage) drawPlatformerGround(pen, tiles, drift);
  else if (art) art.ground(pen);
  else drawGround(pen, tiles, looks);
  drawIcons(pen, tiles, isStage ? TILES.filter(({ role }) => role === 'key' || role === 'door') : looks);
  for (const { look, place } of figures) drawFigure(pen, look, { x: place.x, y: place.y + 0.5 });
  if (!(run instanceof SideRun)) return;
  if (isStage) for (const { x, y } of run.simulation.course.goals) drawFlag(pen, x + 0.5, y + 1);
  const isShown = ({ x }: Point): boolean =>
    x > pen.visible.x - 2 && x < pen.visible.x + pen.visible.width + 2;
  for (const { x, y, risen } of run.plants().filter(isShown)) drawPlant(pen, x, y, risen);
  for (const { x, y, code, entity } of run.enemies().filter(isShown)) {
    if (drawFigure(pen, run.simulation.entities[entity].look, { x, y })) continue;
    const look = art && run.looks.find(({ symbol }) => codeOf(symbol) === code);
    if (drawStanding(pen, look, { x, y })) continue;
    drawWings(pen, tiles, x, y, Math.sin(run.ticks / 4));
    drawEnemy(pen, x, y, Math.sin(x * 12));
  }
}

/** A tile's sprite with its feet at a place, `height` tiles high. False if it has none. */
export function drawStanding(
  { context, tile }: Pen,
  look: Pick<TileLook, 'sprite'> | undefined,
  feet: Point,
  height = 1,
  facing = 1,
): boolean {
  const side = height * tile;
  return drawSprite(
    context,
    look?.sprite,
    { x: feet.x * tile - side, y: feet.y * tile - side, width: 2 * side, height: side },
    facing < 0,
  );
}

/** `facing` is -1 or 1, `stride` swings from -1 to 1, and `height` is in tiles. */
export function drawPlayer(pen: Pen, { x, y }: Point, facing: number, stride: number, height = 1): void {
  const foot = stride * 0.13;
  const eye = facing * 0.09;
  drawAt(pen, x, y + 0.5 - Math.abs(stride) * 0.03, (paint) => {
    pen.context.scale(1, height);
    paint('#1d2029', `M${-0.26 + foot} -.18h.22V0h-.22zM${0.04 - foot} -.18h.22V0h-.22z`);
    paint('#5b32c4', 'M-.36 -.15C-.4 -.6 -.34 -.95 0 -.95S.4 -.6 .36 -.15z');
    paint('#8250f5', 'M-.31 -.2C-.34 -.6 -.3 -.9 0 -.9S.34 -.6 .31 -.2z');
    paint('#ffe9cf', `M${eye - 0.1} -.76h.2a.13 .13 0 0 1 0 .26h-.2a.13 .13 0 0 1 0 -.26z`);
    paint('#1d2029', `M${1.4 * eye - 0.11} -.69h.06v.12h-.06zM${1.4 * eye + 0.05} -.69h.06v.12h-.06z`);
    paint('#f2c063', 'M-.35 -.44h.7v.09h-.7z');
  });
}

/** Sparks where something has just happened. */
export function drawBurst({ context, tile }: Pen, { news, ticks }: ShownRun): void {
  const age = news ? (ticks - news.tick) / BURST_TICKS : 1;
  if (!news || age >= 1 || age < 0.1) return;
  context.fillStyle = news.tone === 'bad' ? MARK.fault : '#f5b32e';
  context.beginPath();
  for (let spark = 0; spark < 8; spark++) {
    const angle = (spark * Math.PI) / 4;
    const reach = 0.4 + 0.6 * Math.sqrt(age);
    const x = (news.at.x + Math.cos(angle) * reach) * tile;
    const y = (news.at.y + Math.sin(angle) * reach) * tile;
    context.moveTo(x, y);
    context.arc(x, y, 0.11 * (1 - age) * tile, 0, 2 * Math.PI);
  }
  context.fill();
}

/** The path taken, with a cross at each setback. */
export function drawTrail(pen: Pen, trail: readonly (readonly Place[])[]): void {
  for (const [k, line] of trail.entries()) {
    const path = new Path2D();
    for (const { x, y } of line) path.lineTo(x * pen.tile, y * pen.tile);
    pen.stroke(path, MARK.paper, 5);
    pen.stroke(path, MARK.change, 2.5);
    const end = line.at(-1);
    if (!end || k === trail.length - 1) continue;
    const x = end.x * pen.tile;
    const y = Math.min(end.y, pen.size.height - 0.5) * pen.tile;
    pen.stroke(new Path2D(`M${x - 6} ${y - 6}l12 12m0 -12l-12 12`), MARK.fault, 3);
  }
}
