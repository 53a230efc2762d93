import { MARKER_COLOURS, type MarkerType } from '../../kit/volume.ts';
import type { Gate } from '../floorplan.ts';
import type { ObjectType } from '../level.ts';
import { STONE, TIMBER } from './fabric.ts';
import { Mesher, noise, paint, shaded, type MeshPart, type Paint } from './mesher.ts';

export type ModelName = ObjectType | Gate | `${MarkerType} marker`;

const GOLD = paint('Gold', '#f5bf2f');
const IRON = paint('Iron', '#4a5160');
const STEEL = paint('Iron', '#c9d0db');
const SKIN = paint('Cloth', '#e8c39e');
const cloth = (hex: string): Paint => paint('Cloth', hex);

function pedestal(mesher: Mesher): void {
  mesher.lathe(STONE, [
    [0.75, 0],
    [0.75, 0.15],
    [0.45, 0.25],
    [0.45, 0.5],
    [0.62, 0.62],
    [0, 0.62],
  ]);
}

function figure(mesher: Mesher, coat: Paint, head: Paint, size: number): void {
  const scaled = (outline: readonly (readonly [number, number])[]): [number, number][] =>
    outline.map(([radius, y]) => [radius * size, y * size]);
  mesher.lathe(
    coat,
    scaled([
      [0.55, 0],
      [0.36, 0.6],
      [0.52, 1],
      [0.15, 1.12],
    ]),
    6,
  );
  mesher.lathe(
    head,
    scaled([
      [0.15, 1.1],
      [0.3, 1.25],
      [0.28, 1.48],
      [0, 1.65],
    ]),
    6,
  );
}

function arrow(type: MarkerType): (mesher: Mesher) => void {
  const look = paint('Marker', MARKER_COLOURS[type]);
  const sign = type === 'entrance' ? -1 : 1;
  return (mesher) => {
    mesher.top(look, [-0.28, 0.28], 0.08, sign > 0 ? [-0.9, 0.7] : [-1.7, 0.3]);
    const [base, tip] = sign > 0 ? [-0.9, -1.9] : [0.3, 1.3];
    mesher.face(look, [
      [0.75 * sign, 0.08, base],
      [0, 0.08, tip],
      [-0.75 * sign, 0.08, base],
    ]);
  };
}

/** Each stands on y = 0. What fills a doorway runs along x. */
const MODELS: Readonly<Record<ModelName, (mesher: Mesher) => void>> = {
  enemy(mesher) {
    figure(mesher, cloth('#d2303a'), IRON, 1.05);
    mesher.lathe(
      STEEL,
      [
        [0.05, 0],
        [0.05, 1.5],
        [0.13, 1.55],
        [0, 1.9],
      ],
      4,
      [0.7, 0],
    );
  },
  boss(mesher) {
    figure(mesher, cloth('#5b1a73'), IRON, 1.7);
    for (const x of [-0.42, 0.42])
      mesher.lathe(
        GOLD,
        [
          [0, 2.3],
          [0.17, 2.45],
          [0, 3.3],
        ],
        4,
        [x, 0],
      );
  },
  merchant(mesher) {
    figure(mesher, cloth('#1a9e5c'), SKIN, 1);
    mesher.lathe(
      TIMBER,
      [
        [0, 1.48],
        [0.6, 1.48],
        [0.25, 1.6],
        [0, 1.9],
      ],
      6,
    );
  },
  treasure(mesher) {
    mesher.box(TIMBER, [-0.7, 0.7], [0, 0.55], [-0.45, 0.45]);
    mesher.box(GOLD, [-0.74, 0.74], [0.55, 0.72], [-0.49, 0.49]);
    mesher.box(GOLD, [-0.62, 0.62], [0.72, 0.88], [-0.3, 0.3], { lid: shaded(GOLD, 1.15) });
    for (const x of [-0.42, 0.42]) mesher.box(IRON, [x - 0.06, x + 0.06], [0, 0.9], [-0.5, 0.5]);
  },
  trap(mesher) {
    mesher.box(IRON, [-0.95, 0.95], [0, 0.07], [-0.95, 0.95]);
    for (let spike = 0; spike < 9; spike++)
      mesher.lathe(
        STEEL,
        [
          [0.17, 0.07],
          [0, 0.6],
        ],
        4,
        [0.6 * ((spike % 3) - 1), 0.6 * (Math.floor(spike / 3) - 1)],
      );
  },
  start(mesher) {
    mesher.lathe(
      cloth('#1a9e5c'),
      [
        [1.25, 0],
        [1.2, 0.08],
        [0.85, 0.08],
      ],
      12,
    );
    mesher.lathe(
      cloth('#c8f5da'),
      [
        [0.85, 0.08],
        [0, 0.08],
      ],
      12,
    );
  },
  goal(mesher) {
    pedestal(mesher);
    mesher.lathe(
      GOLD,
      [
        [0.07, 0.6],
        [0.07, 3.3],
        [0.17, 3.42],
        [0, 3.65],
      ],
      6,
    );
    mesher.box(cloth('#2f74d8'), [0.07, 1.5], [2.2, 3.2], [-0.03, 0.03], { foot: 1 });
  },
  key(mesher) {
    pedestal(mesher);
    mesher.box(GOLD, [-0.09, 0.09], [0.75, 1.6], [-0.09, 0.09]);
    for (const y of [0.8, 1.08]) mesher.box(GOLD, [0.09, 0.42], [y, y + 0.15], [-0.08, 0.08]);
    mesher.lathe(
      GOLD,
      [
        [0, 1.45],
        [0.42, 1.8],
        [0, 2.15],
      ],
      6,
    );
  },
  altar(mesher) {
    mesher.box(STONE, [-0.8, 0.8], [0, 0.75], [-0.45, 0.45]);
    mesher.box(cloth('#6b5bd6'), [-0.95, 0.95], [0.75, 0.9], [-0.55, 0.55]);
    for (const x of [-0.6, 0.6])
      mesher.lathe(
        GOLD,
        [
          [0.12, 0.9],
          [0.08, 1.3],
          [0, 1.55],
        ],
        6,
        [x, 0],
      );
  },
  potion(mesher) {
    pedestal(mesher);
    mesher.lathe(cloth('#e0457b'), [
      [0.25, 0.62],
      [0.5, 0.95],
      [0.4, 1.25],
      [0.14, 1.42],
      [0.14, 1.7],
      [0, 1.7],
    ]);
  },
  card(mesher) {
    pedestal(mesher);
    mesher.box(cloth('#2f74d8'), [-0.42, 0.42], [0.7, 1.8], [-0.04, 0.04], { foot: 1 });
    mesher.box(GOLD, [-0.2, 0.2], [1.05, 1.45], [-0.06, 0.06], { foot: 1 });
  },
  item(mesher) {
    pedestal(mesher);
    mesher.lathe(
      cloth('#12b5c9'),
      [
        [0, 0.7],
        [0.55, 1.35],
        [0.32, 1.62],
        [0, 1.62],
      ],
      6,
    );
  },
  lever(mesher) {
    mesher.box(IRON, [-0.5, 0.5], [0, 0.4], [-0.35, 0.35]);
    mesher.lathe(
      TIMBER,
      [
        [0.08, 0.4],
        [0.08, 1.3],
      ],
      6,
    );
    mesher.lathe(
      cloth('#d2303a'),
      [
        [0, 1.2],
        [0.24, 1.42],
        [0, 1.66],
      ],
      6,
    );
  },
  open: () => undefined,
  lock(mesher) {
    mesher.box(shaded(TIMBER, 0.8), [-0.85, 0.85], [0, 1.77], [-0.12, 0.12]);
    for (const y of [0.3, 1.35]) mesher.box(GOLD, [-0.85, 0.85], [y, y + 0.14], [-0.17, 0.17]);
    mesher.box(GOLD, [-0.3, 0.3], [0.6, 1.15], [-0.36, 0.36]);
    mesher.box(GOLD, [-1.12, 1.12], [1.76, 1.99], [-0.34, 0.34]);
  },
  breakable(mesher) {
    const brick = paint('Wall', '#b5573a');
    for (let course = 0; course < 5; course++)
      for (let x = -1.1 - (course & 1) * 0.37; x < 1.1; x += 0.74) {
        const depth = 0.33 + 0.1 * noise(course, 1, Math.round(x * 10));
        mesher.box(
          shaded(brick, 3.4 * depth - 0.3),
          [Math.max(-1.12, x + 0.02), Math.min(1.12, x + 0.72)],
          [0.4 * course, 0.4 * course + 0.38],
          [-depth, depth],
        );
      }
  },
  portcullis(mesher) {
    for (const x of [-0.64, -0.32, 0, 0.32, 0.64])
      mesher.box(IRON, [x - 0.05, x + 0.05], [0, 1.77], [-0.05, 0.05]);
    for (const y of [0.45, 1.1]) mesher.box(IRON, [-0.85, 0.85], [y, y + 0.1], [-0.08, 0.08]);
    mesher.box(paint('Iron', '#5f86b3'), [-1.12, 1.12], [1.76, 1.99], [-0.32, 0.32]);
  },
  'entrance marker': arrow('entrance'),
  'exit marker': arrow('exit'),
  'lock marker': arrow('lock'),
  'breakable marker': arrow('breakable'),
};

/** The mesh of an object, a gate or a marker, about its own origin. An open doorway has no parts. */
export function modelOf(name: ModelName): MeshPart[] {
  const mesher = new Mesher();
  MODELS[name](mesher);
  return mesher.parts();
}
