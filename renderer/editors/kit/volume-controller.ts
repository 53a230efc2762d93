import { shallowRef } from 'vue';
import type { Point, Rect } from '../../../core/base/grid/grid.ts';
import {
  clear,
  copied,
  editableOf,
  finished,
  mirrored,
  paste,
  turned,
  type EditableVolume,
} from '../../../core/kinds/kit/edit.ts';
import { extentOf, type Volume } from '../../../core/kinds/kit/volume.ts';
import { GestureMachine } from '../../canvas/gesture-machine.ts';
import type { CanvasPointer } from '../../canvas/pointer.ts';
import type { Command } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import { useNotices } from '../../stores/notices.ts';
import { brush, keptOn, PARTS, room, select, type Part, type Stroke, type VolumeTool } from './tools.ts';

/** Shared by all volumes, so that a part can go from one to another. */
const clipboard = shallowRef<EditableVolume | null>(null);

function isSame(a: Volume, b: Volume): boolean {
  const [one, other] = [a, b].map(({ corner, storeys, markers, chunks }) =>
    JSON.stringify([corner, storeys, markers, chunks]),
  );
  return one === other;
}

/** Turns the pointer and the keys into edits of one volume, one undo step for each gesture. */
export class VolumeController {
  readonly tool = shallowRef<VolumeTool>(room);
  readonly part = shallowRef<Part>('floor');
  readonly storey = shallowRef(0);
  readonly selection = shallowRef<Rect | null>(null);
  readonly #volume: () => Volume;
  readonly #commit: (label: string, volume: Volume) => void;
  readonly #gestures: GestureMachine<Volume>;

  constructor(volume: () => Volume, commit: (label: string, volume: Volume) => void) {
    this.#volume = volume;
    this.#commit = commit;
    this.#gestures = new GestureMachine({
      content: volume,
      commit: (label, next) => this.#apply(label, editableOf(next)),
    });
  }

  /** The volume as the gesture in progress leaves it. */
  get shown(): Volume {
    return this.#gestures.shown;
  }

  get partName(): string {
    return PARTS.find(({ id }) => id === this.part.value)?.name ?? '';
  }

  choose(tool: VolumeTool, part = this.part.value): void {
    this.tool.value = tool;
    this.part.value = part;
    if (tool !== select) this.selection.value = null;
  }

  press(pointer: CanvasPointer): void {
    this.cancel();
    const base = this.#volume();
    const tool = this.tool.value;
    const { width, depth } = extentOf(base);
    const points: Point[] = [];
    const stroke: Stroke = {
      points,
      storey: this.storey.value,
      part: this.part.value,
      erasing: pointer.secondary,
      selection: this.selection.value,
    };
    this.#gestures.begin({
      label: this.#labelOf(tool, stroke),
      drag: ({ x, y }) => {
        // Far outside the plan nothing changes, and a stroke need not be traced there.
        points.push({ x: Math.max(-1, Math.min(width + 1, x)), y: Math.max(-1, Math.min(depth + 1, y)) });
        const piece = editableOf(base);
        this.selection.value = tool.draw(piece, stroke) ?? null;
        const next = finished(base, piece);
        const { preview } = this.#gestures;
        return preview && isSame(preview, next) ? preview : next;
      },
      cancel: () => (this.selection.value = stroke.selection),
    });
    this.move(pointer);
  }

  move(point: Point): void {
    this.#gestures.move(point);
  }

  release(): void {
    this.#gestures.release();
  }

  cancel(): void {
    this.#gestures.cancel();
  }

  /** Turns or mirrors the selection, or with none the whole volume. */
  transform(how: 'turn' | 'x' | 'y'): void {
    const change = (piece: EditableVolume): EditableVolume =>
      how === 'turn' ? turned(piece) : mirrored(piece, how);
    const label = how === 'turn' ? 'Rotate' : 'Mirror';
    const piece = editableOf(this.#volume());
    const area = this.selection.value;
    const part = area && change(copied(piece, area));
    const isWhole = area?.width === piece.plan.width && area.height === piece.plan.depth;
    if (part && !isWhole && (part.plan.width > piece.plan.width || part.plan.depth > piece.plan.depth))
      return useNotices().warn('Turned, the selection would not fit. Add a chunk to the volume first.');
    if (!area || !part || isWhole) {
      this.selection.value = null;
      return this.#apply(label, change(piece));
    }
    clear(piece, area);
    const at = {
      x: area.x + Math.trunc((area.width - part.plan.width) / 2),
      y: area.y + Math.trunc((area.height - part.plan.depth) / 2),
    };
    this.#put(label, piece, part, at);
  }

  /** `pointer` gives the voxel to paste at. */
  commands(pointer: () => Point | null): Command[] {
    const area = this.selection.value;
    const idle = this.#gestures.gesture === null;
    const copy = (): void => void (clipboard.value = area && copied(editableOf(this.#volume()), area));
    const erase = (label: string): void => {
      const piece = editableOf(this.#volume());
      if (area) clear(piece, area);
      this.selection.value = null;
      this.#apply(label, piece);
    };
    const pasteAtPointer = (): void =>
      void (
        clipboard.value &&
        this.#put('Paste', editableOf(this.#volume()), clipboard.value, pointer() ?? { x: 0, y: 0 })
      );
    const selectAll = (): void => {
      const { plan } = editableOf(this.#volume());
      const { at, width, depth } = plan.used() ?? { at: [0, 0, 0], width: plan.width, depth: plan.depth };
      this.choose(select);
      this.selection.value = { x: at[0], y: at[2], width, height: depth };
    };
    const onSelection = { enabled: idle && area !== null };
    return [
      standard('edit.copy', copy, onSelection),
      standard('edit.cut', () => (copy(), erase('Cut')), onSelection),
      standard('edit.paste', pasteAtPointer, { enabled: idle && clipboard.value !== null }),
      standard('edit.delete', () => erase('Delete'), onSelection),
      standard('edit.selectAll', selectAll, { enabled: idle }),
      standard('edit.deselect', () => (this.selection.value = null), onSelection),
      standard('edit.rotate', () => this.transform('turn'), { enabled: idle }),
      standard('edit.flipX', () => this.transform('x'), { enabled: idle }),
      standard('edit.flipY', () => this.transform('y'), { enabled: idle }),
      standard('edit.cancel', () => this.cancel(), { enabled: !idle }),
    ];
  }

  #labelOf(tool: VolumeTool, { erasing }: Stroke): string {
    if (tool === select) return 'Move';
    if (tool === room) return 'Room';
    return tool === brush && !erasing ? this.partName : 'Erase';
  }

  #put(label: string, piece: EditableVolume, part: EditableVolume, at: Point): void {
    const { width, depth } = piece.plan;
    const area = keptOn(piece.plan, {
      ...at,
      width: Math.min(width, part.plan.width),
      height: Math.min(depth, part.plan.depth),
    });
    paste(piece, part, area);
    this.choose(select);
    this.selection.value = area;
    this.#apply(label, piece);
  }

  #apply(label: string, piece: EditableVolume): void {
    const volume = this.#volume();
    if (!isSame(finished(volume, editableOf(volume)), finished(volume, piece)))
      this.#commit(label, finished(volume, piece));
  }
}
