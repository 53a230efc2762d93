import { counted } from '../../base/words.ts';
import { countTrouble } from './furnishing.ts';
import { isStair, SLOT, STAIR } from './plan.ts';
import { shapeOf, type VolumeShape } from './shape.ts';
import { opposite, plus, sameCell, stepped, type Cell } from './space.ts';
import { MARKER_NAMES, type Volume } from './volume.ts';

export interface VolumeFault {
  readonly code:
    | 'no-connection'
    | 'two-entrances'
    | 'off-floor'
    | 'faces-inward'
    | 'shared-side'
    | 'cut-off'
    | 'stair'
    | 'counts';
  /** A sentence. */
  readonly message: string;
  /** In the volume's own coordinates. */
  readonly cells: readonly Cell[];
}

function placeOf([x, y, z]: Cell): string {
  return `${x}, ${z} on storey ${y + 1}`;
}

/** A volume without floors can only close a doorway, as a wall does. */
export function isFlat(shape: VolumeShape): boolean {
  return shape.walkways.cells.length === 0;
}

function markerFaults(shape: VolumeShape): VolumeFault[] {
  const { volume, doorways, plan, walkways } = shape;
  if (doorways.length === 0)
    return [
      {
        code: 'no-connection',
        message: 'It has no connection. Put an entrance or an exit on an outer wall.',
        cells: [],
      },
    ];
  const faults: VolumeFault[] = [];
  const entrances = volume.markers.filter(({ type }) => type === 'entrance');
  if (entrances.length > 1)
    faults.push({
      code: 'two-entrances',
      message: `It has ${entrances.length} entrances, and may have only one.`,
      cells: entrances.map(({ cell }) => cell),
    });

  const onFloor = doorways.filter(({ cell }) => plan.centre(cell) === SLOT.floor);
  const first = onFloor.find(({ type }) => type === 'entrance') ?? onFloor.at(0);
  const distances = first && walkways.distancesFrom(walkways.numberOf(first.cell));
  doorways.forEach(({ type, cell, direction }, marker) => {
    const own = volume.markers[marker].cell;
    const add = (code: VolumeFault['code'], trouble: string): number =>
      faults.push({
        code,
        message: `The ${MARKER_NAMES[type].toLowerCase()} at ${placeOf(own)} ${trouble}.`,
        cells: [own],
      });
    const ahead = stepped(cell, direction);
    if (shape.pose(0).solid.some((other) => sameCell(other, ahead))) add('faces-inward', 'faces inward');
    else if (plan.centre(cell) !== SLOT.floor && !(isFlat(shape) && doorways.length === 1))
      add('off-floor', 'does not stand on a floor');
    else if (
      doorways.slice(0, marker).some((other) => other.direction === direction && sameCell(other.cell, cell))
    )
      add('shared-side', 'shares its doorway with another marker');
    else if (distances && distances[walkways.numberOf(cell)] < 0) add('cut-off', 'cannot be walked to');
  });

  const lost = distances
    ? walkways.cells.filter((_, cell) => distances[cell] < 0).map((cell) => plus(cell, shape.corner))
    : [];
  if (lost.length > 0 && !faults.some(({ code }) => code === 'cut-off'))
    faults.push({
      code: 'cut-off',
      message: `${counted(lost.length, 'tile')} cannot be walked to, from ${placeOf(lost[0])}.`,
      cells: lost,
    });
  return faults;
}

function stairFaults({ plan, walkways, corner }: VolumeShape): VolumeFault[] {
  const faults: VolumeFault[] = [];
  plan.forEachSlot((slot, u, y, v) => {
    if (!isStair(slot)) return;
    const cell: Cell = [u >> 1, y, v >> 1];
    const number = walkways.numberOf(cell);
    const rise = slot - STAIR;
    const own = plus(cell, corner);
    const add = (trouble: string): number =>
      faults.push({ code: 'stair', message: `The stair at ${placeOf(own)} ${trouble}.`, cells: [own] });
    if (number < 0) add('has a floor right above it');
    else if (walkways.next[4 * number + rise] < 0)
      add(`leads nowhere: it needs an open floor at its top, on storey ${own[1] + 2}`);
    else if (walkways.next[4 * number + opposite(rise)] < 0)
      add('starts nowhere: it needs an open floor at its foot');
  });
  return faults;
}

const found = new WeakMap<Volume, readonly VolumeFault[]>();

/** What keeps a volume out of levels. */
export function faultsOf(volume: Volume): readonly VolumeFault[] {
  const known = found.get(volume);
  if (known) return known;
  const shape = shapeOf(volume);
  const faults = [...stairFaults(shape), ...markerFaults(shape)];
  const trouble = countTrouble(volume.furnishing.counts, shape.freeCells().length);
  if (trouble) faults.push({ code: 'counts', message: `Its furnishing ${trouble}.`, cells: [] });
  found.set(volume, faults);
  return faults;
}
