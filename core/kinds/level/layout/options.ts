import type { Random } from '../../../base/random.ts';
import { neighboursOf } from './room-graph.ts';
import type { RoomLayout } from './room-layout.ts';
import type { TemplateOption } from './template.ts';

/** The options in an order drawn by their weights. */
export function drawn(options: readonly TemplateOption[], random: Random): TemplateOption[] {
  const left = [...options];
  return options.map(() => left.splice(random.weighted(left.map(({ weight }) => weight)), 1)[0]);
}

/** A slot's options without the single-use rooms that are taken, and on one storey without its neighbours' rooms. */
export function optionsLeft(
  { graph, placements, tuning }: RoomLayout,
  slot: number,
  mayRepeat = false,
): TemplateOption[] {
  const unused = graph.slots[slot].options.filter(
    ({ template }) =>
      !template.isSingleUse || !placements.some((one) => one?.footprint.template === template),
  );
  if (!tuning.flat || mayRepeat) return unused;
  const beside = neighboursOf(graph, slot).map((other) => {
    const { options } = graph.slots[other];
    return placements[other]?.footprint.template ?? (options.length === 1 ? options[0].template : null);
  });
  const different = unused.filter(({ template }) => !beside.includes(template));
  return different.length > 0 ? different : unused;
}
