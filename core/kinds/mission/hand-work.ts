import { fingerprint } from '../../base/fingerprint.ts';
import type { HandWork } from '../../model/hand-work.ts';
import { indexById, taskNames, type Mission } from './mission.ts';
import { hasItems, itemsOf, symbolNamed } from './symbols.ts';

/** Pins, labels, a task's own items, edges that are not plain ways, the listed symbols and the wishes. */
export function missionHandWork(mission: Mission): HandWork[] {
  const { nodes, edges, symbols = [], wishes } = mission;
  const names = taskNames(mission);
  const index = indexById(mission);
  const work: HandWork[] = [];
  const add = (label: string, ...key: unknown[]): number => work.push({ key: fingerprint(key), label });

  nodes.forEach((node, at) => {
    const items = itemsOf(node);
    if (node.pinned) add(`The pinned task ${names[at]}`, 'pin', node.id, node.symbol);
    if (node.label) add(`The label "${node.label}"`, 'label', node.id, node.label);
    if (hasItems(node) && fingerprint(items) !== fingerprint(itemsOf(symbolNamed(symbols, node.symbol))))
      add(`The items of ${names[at]}`, 'items', node.id, items);
  });
  for (const { from, to, kind, twoWay = false, pinned } of edges) {
    if (!pinned && kind === 'weak') continue;
    const [source, target] = [from, to].map((id) => names[index.get(id) ?? 0]);
    const sort = pinned ? 'pinned' : kind === 'strong' ? 'strong' : 'closing';
    add(`The ${sort} edge from ${source} to ${target}`, sort, kind, twoWay ? [from, to].sort() : [from, to]);
  }
  for (const symbol of symbols) add(`The symbol "${symbol.name}", as you set it`, 'symbol', symbol);
  if (wishes) add('Your wishes', 'wishes', wishes);
  return work;
}
