import { computed, shallowRef, watch } from 'vue';
import { contains, type Point } from '../../../core/base/grid/grid.ts';
import { rectContains } from '../../../core/base/grid/shapes.ts';
import { newId } from '../../../core/base/ids.ts';
import { changed, moved, pasted, reboxed, withField } from '../../../core/kinds/stage/edits.ts';
import { encloses, type Element, type ElementType, type Side } from '../../../core/kinds/stage/element.ts';
import { typeOf, type Game } from '../../../core/kinds/stage/game.ts';
import { gameOf } from '../../../core/kinds/stage/games.ts';
import { adopted } from '../../../core/kinds/stage/own-edits.ts';
import { review } from '../../../core/kinds/stage/review.ts';
import { MAX_ELEMENTS } from '../../../core/kinds/stage/rules/schema.ts';
import { areaOf, type Stretch } from '../../../core/kinds/stage/search/request.ts';
import type { Stage } from '../../../core/kinds/stage/stage.ts';
import type { Field, FieldValue } from '../../../core/model/entity.ts';
import { GestureMachine, type Gesture } from '../../canvas/gesture-machine.ts';
import { tileUnder, type CanvasPointer } from '../../canvas/pointer.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { curveFrom, onChart } from './chart.ts';
import { drawing, handleOf, moving, movingEnd, resizing, tileWithin } from './gestures.ts';

const HANDLE_PIXELS = 7;

/** What a press at some point would take hold of. */
export type Target =
  | { readonly is: 'handle'; readonly element: number; readonly side: Side }
  | { readonly is: 'element'; readonly element: number }
  | { readonly is: 'start' | 'goal' }
  | { readonly is: 'chart' | 'ground' | 'nothing' };

/** The selection and the gestures of the stage editor. Whatever the designer places or changes is pinned. */
export class StageController {
  readonly selected = shallowRef<readonly number[]>([]);
  readonly stretch = shallowRef<Stretch | null>(null);
  /** What the next click places. */
  readonly placing = shallowRef<ElementType | null>(null);
  readonly gesture = computed((): Gesture<Stage> | null => this.#gestures.gesture);
  readonly #gestures: GestureMachine<Stage>;
  readonly #session: DocumentSession<Stage>;
  /** With the gesture in progress. */
  readonly stage = computed((): Stage => this.#gestures.shown);
  readonly review = computed(() => review(this.stage.value));

  constructor(session: DocumentSession<Stage>) {
    this.#session = session;
    this.#gestures = new GestureMachine({
      content: () => session.body,
      commit: (label, stage) => session.replace(label, stage),
    });
    watch(
      () => session.body,
      (next, before) => {
        this.cancel();
        const isSame = (k: number): boolean => next.elements[k]?.type === before.elements[k]?.type;
        this.selected.value =
          next.elements.length === before.elements.length ? this.selected.value.filter(isSame) : [];
        if (next.ownElements !== before.ownElements) this.placing.value = null;
        if (next.width !== before.width) this.stretch.value = null;
      },
      { flush: 'sync' },
    );
  }

  readonly #game = computed(() => gameOf(this.#session.body));

  get game(): Game {
    return this.#game.value;
  }

  targetAt(pointer: Point, tile: number): Target {
    const stage = this.stage.value;
    const { layout } = this.review.value;
    const at = tileUnder(pointer);
    if (this.selected.value.length === 1) {
      const [element] = this.selected.value;
      const isNear = ({ x, y }: Point): boolean =>
        Math.max(Math.abs(x - pointer.x), Math.abs(y - pointer.y)) < Math.min(0.4, HANDLE_PIXELS / tile);
      const side = this.sidesOf(element).find((one) => isNear(handleOf(layout.boxes[element], one)));
      if (side) return { is: 'handle', element, side };
    }
    if (!contains(stage, at)) return { is: onChart(stage, pointer, tile).inside ? 'chart' : 'nothing' };
    for (const end of ['start', 'goal'] as const)
      if (layout[end].x === at.x && layout[end].y === at.y) return { is: end };
    const sizeOf = (k: number): number => layout.boxes[k].width * layout.boxes[k].height;
    const under = layout.boxes.flatMap((box, k) => (rectContains(box, at) ? [k] : []));
    return under.length > 0
      ? { is: 'element', element: under.sort((a, b) => sizeOf(a) - sizeOf(b))[0] }
      : { is: 'ground' };
  }

  sidesOf(k: number): readonly Side[] {
    const element = this.stage.value.elements[k];
    return typeOf(this.game, element.type).sides(element);
  }

  press(pointer: CanvasPointer, tile: number): void {
    const target = this.targetAt(pointer, tile);
    if (pointer.secondary) {
      if (this.placing.value) return this.choose(null);
      return target.is === 'element' ? this.remove([target.element]) : undefined;
    }
    if (this.placing.value) return this.move(pointer);
    const selected = this.selected.value;
    if (target.is === 'element' && pointer.shift) {
      const others = selected.filter((k) => k !== target.element);
      this.selected.value = others.length < selected.length ? others : [...others, target.element];
      return;
    }
    if (target.is === 'element' && !selected.includes(target.element)) this.selected.value = [target.element];
    if (target.is === 'ground' || target.is === 'nothing') this.deselect();
    const gesture = this.#gestureFor(target, pointer, tile);
    if (gesture) this.#gestures.begin(gesture);
  }

  /** An element that is being placed follows the pointer without a press, until the pointer leaves. */
  move(pointer: Point | null): void {
    const type = this.placing.value;
    if (type && !pointer) this.cancel();
    else if (type && !this.gesture.value) this.#gestures.begin(this.#placing(type));
    if (pointer) this.#gestures.move(pointer);
  }

  release(): void {
    this.#gestures.release();
  }

  cancel(): void {
    this.#gestures.cancel();
  }

  choose(type: ElementType | null): void {
    this.cancel();
    this.placing.value = type;
  }

  deselect(): void {
    this.selected.value = [];
    this.stretch.value = null;
  }

  /** One undo step for the selected elements. */
  change(label: string, change: (element: Element) => Element): void {
    this.#session.replace(label, changed(this.#session.body, this.selected.value, change));
  }

  setField(field: Field, value: FieldValue): void {
    this.#session.replace(
      `Change ${field.name}`,
      withField(this.#session.body, this.selected.value[0], field, value),
    );
  }

  nudge(by: Point): void {
    this.#session.replace('Move', moved(this.#session.body, this.selected.value, by), 'nudge');
  }

  togglePins(): void {
    const pinning = this.selected.value.some((k) => !this.#session.body.elements[k].pinned);
    this.change(pinning ? 'Pin' : 'Unpin', ({ pinned, ...element }) =>
      pinning ? { ...element, pinned: true } : element,
    );
  }

  remove(indices = this.selected.value): void {
    const { body } = this.#session;
    this.#session.replace('Delete', {
      ...body,
      elements: body.elements.filter((_, k) => !indices.includes(k)),
    });
  }

  /** Adds copies and selects them, in place of the stretch that they may have come from. */
  paste(copies: readonly Element[], at: Point): void {
    const { body } = this.#session;
    const known = adopted(body, copies);
    if (known.length === 0) return;
    const next = pasted(body, known, at);
    this.#session.replace('Paste', next);
    this.stretch.value = null;
    this.selected.value = [...next.elements.keys()].slice(body.elements.length);
  }

  #placing(type: ElementType): Gesture<Stage> {
    const { body } = this.#session;
    const id = newId();
    return {
      label: `Place ${type.name.toLowerCase()}`,
      drag: (pointer) =>
        contains(body, tileUnder(pointer)) && body.elements.length < MAX_ELEMENTS
          ? { ...body, elements: [...body.elements, { ...this.#centred(type, pointer), id }] }
          : null,
      finish: (placed) => {
        if (!placed) return;
        this.placing.value = null;
        this.selected.value = [placed.elements.length - 1];
      },
    };
  }

  #centred({ sample }: ElementType, { x, y }: Point): Element {
    return reboxed(this.#session.body, sample, (box) => ({
      ...box,
      x: Math.round(x - box.width / 2),
      y: Math.round(y - box.height / 2),
    }));
  }

  #gestureFor(target: Target, from: Point, tile: number): Gesture<Stage> | null {
    const { body } = this.#session;
    switch (target.is) {
      case 'handle':
        return resizing(body, target.element, target.side);
      case 'element':
        return moving(body, this.selected.value, from);
      case 'start':
      case 'goal':
        return movingEnd(body, target.is);
      case 'chart':
        return drawing(body, body.curve ?? body.keptCurve ?? curveFrom(body, this.review.value), from, tile);
      case 'ground':
        return {
          label: 'Select',
          drag: (to) => this.#span(tileWithin(body, from).x, tileWithin(body, to).x),
          cancel: () => this.deselect(),
        };
      case 'nothing':
        return null;
    }
  }

  #span(a: number, b: number): null {
    const stretch = (this.stretch.value =
      Math.abs(a - b) < 2 ? null : { from: Math.min(a, b), to: Math.max(a, b) });
    const area = stretch && areaOf(this.#session.body, stretch);
    this.selected.value = this.review.value.layout.boxes.flatMap((box, k) =>
      area && encloses(area, box) ? [k] : [],
    );
    return null;
  }
}
