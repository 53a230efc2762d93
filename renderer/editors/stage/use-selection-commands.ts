import { shallowRef } from 'vue';
import { STEPS } from '../../../core/base/grid/directions.ts';
import type { Element } from '../../../core/kinds/stage/element.ts';
import { useCommands, type Command } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import { useStatus } from '../../stores/status.ts';
import type { Arranger } from './arranger.ts';

const NUDGES = { Left: STEPS.left, Right: STEPS.right, Up: STEPS.up, Down: STEPS.down };

/** Shared by all stages, so that elements can be carried from one to another. */
const clipboard = shallowRef<{ game: string; elements: Element[] } | null>(null);

export function useSelectionCommands(arranger: Arranger): void {
  const status = useStatus();
  const { selected, stretch, placing, gesture, stage } = arranger;
  const copy = (): void => {
    clipboard.value = {
      game: arranger.game.id,
      elements: selected.value.map((k) => stage.value.elements[k]),
    };
  };
  const cut = (): void => {
    copy();
    arranger.remove();
  };
  const paste = (): void => {
    const elements = clipboard.value?.elements ?? [];
    arranger.paste(elements, status.tile ?? { x: elements[0].x + 2, y: Number(elements[0].y ?? 0) + 2 });
  };
  const cancel = (): void => {
    if (gesture.value?.label === 'Select') arranger.deselect();
    arranger.choose(null);
  };

  useCommands(() => {
    const onSelection = { enabled: selected.value.length > 0 && !gesture.value && !placing.value };
    return [
      standard('edit.delete', () => arranger.remove(), onSelection),
      standard('edit.pin', () => arranger.togglePins(), onSelection),
      standard('edit.copy', copy, onSelection),
      standard('edit.cut', cut, onSelection),
      standard('edit.paste', paste, { enabled: clipboard.value?.game === arranger.game.id }),
      standard('edit.selectAll', () => (selected.value = [...stage.value.elements.keys()]), {
        enabled: !placing.value,
      }),
      standard('edit.deselect', () => arranger.deselect(), {
        enabled: onSelection.enabled || stretch.value !== null,
      }),
      standard('edit.cancel', cancel, { enabled: gesture.value !== null || placing.value !== null }),
      ...Object.entries(NUDGES).map(([name, by]): Command => ({
        id: `edit.nudge${name}`,
        title: `Move the selection ${name.toLowerCase()}`,
        menu: 'Edit',
        keys: [`Mod+Arrow${name}`],
        ...onSelection,
        run: () => arranger.nudge(by),
      })),
    ];
  });
}
