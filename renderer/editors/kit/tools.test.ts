import { expect, it } from 'vitest';
import { drawRoom, editableOf, emptyVolume } from '../../../core/kinds/kit/edit.ts';
import { brush } from './tools.ts';

it('puts a marker on an outer wall from the middle of a voxel, where the keyboard points', () => {
  const piece = editableOf(emptyVolume('Cell'));
  drawRoom(piece, { x: 2, y: 2, width: 3, height: 3 }, 0);
  const press = (x: number, y: number, erasing = false) => {
    brush.draw(piece, { points: [{ x, y }], storey: 0, part: 'exit', erasing, selection: null });
    return piece.markers.map(({ side }) => side).join(' ');
  };
  expect(press(2.5, 3.5)).toBe('west');
  expect(press(4.5, 4.5)).toBe('west east');
  expect(press(4.5, 4.5)).toBe('west east south');
  expect(press(2.5, 3.5, true)).toBe('east south');
});
