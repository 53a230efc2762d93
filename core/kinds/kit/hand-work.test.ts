import * as fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { lostWork } from '../../model/hand-work.ts';
import { renamedSymbol } from '../mission/alphabet.ts';
import { kitKind } from './kind.ts';
import { freeVolumeName, newVolumeLike, removeVolume, renameVolume } from './kit-edits.ts';
import { kitSchema, rowOf, type Kit } from './kit.ts';
import { starterKit } from './starter-kit.ts';
import { volumeIdOf } from './volume.ts';

const plainRoomIds = ({ plainRooms, volumes }: Kit): string[] =>
  plainRooms.map(({ volume }) => volumeIdOf(volumes.find(({ name }) => name === volume)!));

test('a volume keeps its id and its uses until it is deleted, and no id comes back', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('rename', 'copy', 'delete'), fc.nat(6), fc.nat(6)), {
    maxLength: 6,
  });
  const { volumes, plainRooms } = starterKit();
  const names = plainRooms.map(({ volume }) => volume);
  const first = kitSchema.parse({
    kind: 'kit',
    volumes: volumes.filter(({ name }) => names.includes(name)),
    plainRooms,
  });
  await fc.assert(
    fc.property(steps, (actions) => {
      let kit = first;
      const everUsed = new Set(kit.volumes.map(volumeIdOf));
      for (const [action, at, name] of actions) {
        const before = kit;
        const volume = before.volumes[at % before.volumes.length];
        if (action === 'copy') {
          const copy = newVolumeLike(before, { ...volume, name: names[name] });
          expect(everUsed.has(volumeIdOf(copy))).toBe(false);
          everUsed.add(volumeIdOf(copy));
          kit = { ...before, volumes: [...before.volumes, copy] };
        } else
          kit = produce(before, (draft) =>
            action === 'delete'
              ? removeVolume(draft, volume.name)
              : renameVolume(draft, volume.name, freeVolumeName(before, names[name])),
          );
        const gone = action === 'delete' ? [volume] : [];
        expect(lostWork(kitKind.handWork!(before), kitKind.handWork!(kit))).toEqual(
          gone.map((one) => `The volume "${one.name}"`),
        );
        expect(plainRoomIds(kit)).toEqual(
          plainRoomIds(before).filter((id) => !gone.map(volumeIdOf).includes(id)),
        );
      }
    }),
    { numRuns: 60 },
  );
});

test('a renamed symbol keeps its row, and a new one takes the row of its name', () => {
  const kit = starterKit();
  const dragon = renamedSymbol({ name: 'boss', terminal: true }, 'dragon', true);
  expect(rowOf(kit, [renamedSymbol(dragon, 'shop', true)], 'shop')?.symbol).toBe('boss');
  expect(rowOf(kit, [renamedSymbol({ name: 'key', terminal: true }, 'shop', false)], 'shop')?.symbol).toBe(
    'shop',
  );
  expect(renamedSymbol(dragon, 'boss', false).formerNames).toBeUndefined();
});
