import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseDocument } from '../../documents/documents.ts';
import {
  carveRoom,
  chunksNeeded,
  clear,
  copied,
  drawRoom,
  editableOf,
  emptyVolume,
  finished,
  mirrored,
  paste,
  setMarker,
  setStair,
  turned,
  withChunks,
  type EditableVolume,
} from './edit.ts';
import { faultsOf } from './faults.ts';
import { PRESETS } from './furnishing.ts';
import { assign, removeVolume, renameVolume } from './kit-edits.ts';
import { kitSchema } from './kit.ts';
import { SLOT } from './plan.ts';
import { shapeOf } from './shape.ts';
import { starterKit } from './starter-kit.ts';
import { volumeSchema, type Volume } from './volume.ts';

const NORTH = 0;
const EAST = 1;
const SOUTH = 2;
const WEST = 3;
const named = (name: string) => starterKit().volumes.find((volume) => volume.name === name)!;
const codes = (volume: Volume) => faultsOf(volume).map(({ code }) => code);

/** A 4 × 3 room at 1, 1 with an entrance in its west wall, and then `change`. */
function room(change: (piece: EditableVolume) => unknown = () => undefined): Volume {
  const volume = emptyVolume('Room');
  const piece = editableOf(volume);
  drawRoom(piece, { x: 1, y: 1, width: 4, height: 3 }, 0);
  setMarker(piece, 'entrance', [1, 0, 2], WEST);
  change(piece);
  return volumeSchema.parse(finished(volume, piece));
}

describe('editing a volume', () => {
  it('joins rooms that overlap, and walls off what is carved', () => {
    const volume = room((piece) => {
      drawRoom(piece, { x: 3, y: 3, width: 2, height: 2 }, 0);
      carveRoom(piece, { x: 4, y: 1, width: 1, height: 1 }, 0);
    });
    expect(volume.corner).toEqual([1, 1]);
    expect(volume.storeys).toEqual([
      [' # # #', '#. . .#', '       #', 'D. . . .#', '', '#. . . .#', ' # #', '    #. .#', '     # #'],
    ]);
  });

  it('keeps one entrance, and walls up the old one', () => {
    const volume = room((piece) => setMarker(piece, 'entrance', [4, 0, 2], EAST));
    expect(volume.markers).toEqual([{ type: 'entrance', cell: [4, 0, 2], side: 'east' }]);
    expect(volume.storeys[0][3]).toBe('#. . . .D');
  });

  it('turns and mirrors any volume without changing what can be walked', () => {
    const summary = (volume: Volume) => [
      faultsOf(volume),
      shapeOf(volume).walkways.next.filter((to) => to >= 0).length,
    ];
    for (const volume of starterKit().volumes) {
      const piece = editableOf(volume);
      for (const changed of [turned(piece), mirrored(piece, 'x'), mirrored(piece, 'y')])
        expect(summary(volumeSchema.parse(finished(volume, changed))), volume.name).toEqual(summary(volume));
      expect(finished(volume, turned(turned(turned(turned(piece)))))).toEqual(finished(volume, piece));
      expect(finished(volume, mirrored(mirrored(piece, 'x'), 'y'))).toEqual(
        finished(volume, turned(turned(piece))),
      );
    }
  });

  it('cuts and pastes through all storeys, markers included', () => {
    const volume = withChunks(named('Treasure'), [2, 1, 1]);
    const piece = editableOf(volume);
    const area = { x: 0, y: 0, width: 9, height: 9 };
    const part = copied(piece, area);
    clear(piece, area);
    expect(finished(volume, piece)).toMatchObject({ storeys: [], markers: [] });
    paste(piece, part, { x: 9, y: 0 });
    const moved = finished(volume, piece);
    expect(moved).toMatchObject({
      storeys: volume.storeys,
      corner: [volume.corner[0] + 9, volume.corner[1]],
    });
    expect([codes(moved), chunksNeeded(moved)]).toEqual([[], [2, 1, 1]]);
  });
});

describe('faults', () => {
  it.each<[string, (piece: EditableVolume) => unknown, string[]]>([
    ['a sound room', () => undefined, []],
    ['no connection', (piece) => (piece.markers = []), ['no-connection']],
    ['a marker that faces inward', (piece) => setMarker(piece, 'exit', [2, 0, 2], NORTH), ['faces-inward']],
    ['a marker in mid-air', (piece) => setMarker(piece, 'exit', [7, 0, 7], SOUTH), ['off-floor']],
    [
      'two entrances',
      (piece) => piece.markers.push({ type: 'entrance', cell: [4, 0, 2], side: 'east' }),
      ['two-entrances'],
    ],
    ['a stair to nowhere', (piece) => setStair(piece, [4, 0, 1], EAST), ['stair']],
    [
      'an exit behind a wall',
      (piece) => {
        for (const z of [1, 2, 3]) piece.plan.setSide([2, 0, z], EAST, SLOT.wall);
        setMarker(piece, 'exit', [4, 0, 2], EAST);
      },
      ['cut-off'],
    ],
    [
      'an exit up a stair',
      (piece) => {
        setStair(piece, [4, 0, 2], EAST);
        drawRoom(piece, { x: 5, y: 1, width: 2, height: 3 }, 1);
        setMarker(piece, 'exit', [6, 1, 2], EAST);
      },
      [],
    ],
  ])('%s', (_, change, expected) => expect(codes(room(change))).toEqual(expected));

  it('marks counts that the room cannot hold', () => {
    const { furnishing } = PRESETS[0];
    const crowded = {
      ...room(),
      furnishing: { ...furnishing, counts: { ...furnishing.counts, enemy: [20, 30], total: [0, 40] } },
    };
    expect(faultsOf(volumeSchema.parse(crowded))).toMatchObject([
      { message: 'Its furnishing asks for at least 21 objects, but has room for 11.' },
    ]);
  });
});

describe('kits', () => {
  it('starts with no faults, and with the three rooms of the slides at their sizes', () => {
    expect(starterKit().volumes.flatMap(codes)).toEqual([]);
    expect(['Treasure', 'Narrow', 'Trunk'].map((name) => shapeOf(named(name)).walkways.cells.length)).toEqual(
      [22, 46, 35],
    );
  });

  it('carries a new name and a removal through every table', () => {
    const kit = structuredClone(starterKit());
    renameVolume(kit, 'Chamber', '__proto__');
    assign(kit, { table: 'instructions', symbol: 'constructor' }, '__proto__', 3);
    removeVolume(kit, 'Gallery');
    const text = JSON.stringify(kitSchema.parse(kit));
    expect(text).not.toMatch(/(?<!"id":")Chamber|Gallery/);
    expect(text).toContain('{"symbol":"constructor","volumes":[{"volume":"__proto__","weight":3}]}');
  });

  it.each([
    [
      { volumes: [{ name: 'A', storeys: [['', '#o']] }] },
      "at volumes[0].storeys[0][1]: column 1 is a voxel's centre",
    ],
    [{ volumes: [{ name: 'A', storeys: [[' #'.repeat(10)]] }] }, "outside the volume's 1 × 1 × 1 chunks"],
    [{ volumes: [{ name: 'A' }, { name: 'A' }] }, 'at volumes[1].name'],
    [{ volumes: [], corridors: [{ volume: 'B' }] }, 'at corridors[0].volume: no volume is named "B"'],
  ])('names the place of a fault in a file', (fields, message) => {
    expect(() => parseDocument({ kind: 'kit', ...fields }, 'kit.json')).toThrow(message);
  });

  it('can always walk a step back, whatever the voxels', async () => {
    const place = fc.nat(3);
    await fc.assert(
      fc.property(
        fc.array(fc.tuple(place, place, place, fc.nat(7), place), { minLength: 30, maxLength: 80 }),
        (strokes) => {
          const piece = editableOf(emptyVolume('Any'));
          for (const [x, y, z, what, direction] of strokes)
            if (what === 0) piece.plan.setSide([x, y, z], direction, SLOT.wall);
            else piece.plan.setCentre([x, y, z], what < 4 ? SLOT.floor : 5 + direction);
          const { next } = shapeOf(volumeSchema.parse(finished(emptyVolume('Any'), piece))).walkways;
          return next.every((to, at) => to < 0 || next[4 * to + ((at + 2) & 3)] === at >> 2);
        },
      ),
    );
  });
});
