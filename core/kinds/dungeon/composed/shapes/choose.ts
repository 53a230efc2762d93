import type { CarvedStyle } from '../../style-names.ts';
import {
  box,
  cellBlock,
  chapel,
  colonnade,
  cornerRoom,
  diamondRoom,
  gallery,
  roundRoom,
  slantedHall,
  suite,
} from './chambers.ts';
import { aisles, arena, fanHall, yard } from './grounds.ts';
import { cavern, labyrinth } from './irregular.ts';
import {
  basilica,
  courtyard,
  crossHall,
  diamondHall,
  pillaredHall,
  rotunda,
  sanctum,
  theatre,
  throneRoom,
} from './landmarks.ts';
import type { RoomShape } from './shape.ts';

/** In tiles from a room's middle. */
const LEAST_LANDMARK_BREADTH = 6;
const LEAST_ARENA_BREADTH = 10;
const LEAST_HALL_LENGTH = 5;

const GRAND = [
  rotunda,
  basilica,
  diamondHall,
  sanctum,
  crossHall,
  throneRoom,
  courtyard,
  theatre,
  pillaredHall,
  yard,
  yard,
  fanHall,
  aisles,
];
const CHAMBERS = [box, box, roundRoom, diamondRoom, chapel, cornerRoom, cornerRoom];

const BUILT = {
  rooms: {
    landmark: GRAND,
    hall: [
      gallery,
      suite,
      suite,
      slantedHall,
      slantedHall,
      cellBlock,
      chapel,
      cornerRoom,
      cornerRoom,
      diamondRoom,
    ],
  },
  halls: { landmark: GRAND, hall: [colonnade, chapel, gallery, slantedHall, suite, diamondRoom] },
};

/** The shapes that suit a room of this style and size. One that is listed twice is twice as likely. */
export function shapesFor(style: CarvedStyle, length: number, breadth: number): readonly RoomShape[] {
  if (breadth < 2) return [box];
  if (style === 'caves') return [cavern];
  if (style === 'maze') return [labyrinth];
  if (breadth >= LEAST_ARENA_BREADTH) return [...BUILT[style].landmark, arena, arena];
  if (breadth >= LEAST_LANDMARK_BREADTH) return BUILT[style].landmark;
  return length >= LEAST_HALL_LENGTH && length > breadth + 1 ? BUILT[style].hall : CHAMBERS;
}
