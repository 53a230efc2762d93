import { shallowRef } from 'vue';
import { STEPS } from '../../../core/base/grid/directions.ts';
import type { Element } from '../../../core/kinds/stage/element.ts';
import { useCommands, type Command } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import { useStatus } from '../../stores/status.ts';
import type { StageController } from './stage-controller.ts';

const NUDGES = { Left: STEPS.left, Right: STEPS.right, Up: STEPS.up, Down: STEPS.down };

/** Shared by all stages, so that elements can be carried from one to another. */
const clipboard = shallowRef<{ game: string; elements: Element[] } | null>(null);

export function useSelectionCommands(controller: StageController): void {
  const status = useStatus();
  const { selected, stretch, placing, gesture, stage } = controller;
  const copy = (): void => {
    clipboard.value = {
      game: controller.game.id,
      elements: selected.value.map((k) => stage.value.elements[k]),
    };
  };
  const cut = (): void => {
    copy();
    controller.remove();
  };
  const paste = (): void => {
    const elements = clipboard.value?.elements ?? [];
    controller.paste(elements, status.tile ?? { x: elements[0].x + 2, y: Number(elements[0].y ?? 0) + 2 });
  };

  useCommands(() => {
    const onSelection = { enabled: selected.value.length > 0 && !gesture.value && !placing.value };
    return [
      standard('edit.delete', () => controller.remove(), onSelection),
      standard('edit.pin', () => controller.togglePins(), onSelection),
      standard('edit.copy', copy, onSelection),
      standard('edit.cut', cut, onSelection),
      standard('edit.paste', paste, { enabled: clipboard.value?.game === controller.game.id }),
      standard('edit.selectAll', () => (selected.value = [...stage.value.elements.keys()]), {
        enabled: !placing.value,
      }),
      standard('edit.deselect', () => controller.deselect(), {
        enabled: onSelection.enabled || stretch.value !== null,
      }),
      standard('edit.cancel', () => controller.choose(null), {
        enabled: gesture.value !== null || placing.value !== null,
      }),
      ...Object.entries(NUDGES).map(([name, by]): Command => ({
        id: `edit.nudge${name}`,
        title: `Move the selection ${name.toLowerCase()}`,
        menu: 'Edit',
        keys: [`Mod+Arrow${name}`],
        ...onSelection,
        run: () => controller.nudge(by),
      })),
    ];
  });
}
