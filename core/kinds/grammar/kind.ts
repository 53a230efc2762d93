import { fingerprint } from '../../base/fingerprint.ts';
import { counted } from '../../base/words.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { graphThumbnail } from '../mission/drawing/thumbnail.ts';
import { graphEssence } from '../mission/kind.ts';
import type { Graph } from '../mission/mission.ts';
import { itemsOf } from '../mission/symbols.ts';
import { grammarSchema, type Grammar } from './grammar.ts';

function largestSide({ rules }: Grammar): Graph {
  const none: Graph = { nodes: [], edges: [] };
  return rules.reduce((most, { right }) => (right.nodes.length > most.nodes.length ? right : most), none);
}

export const grammarKind: DocumentKind<Grammar> = {
  schema: grammarSchema,
  summary: ({ rules }) => `Grammar · ${counted(rules.length, 'rule')}`,
  thumbnail: (grammar) => graphThumbnail({ ...largestSide(grammar), symbols: grammar.symbols }),
  size: ({ rules }) => rules.length,
  score: () => null,
  handWork: ({ rules, symbols }) => [
    ...rules.map((rule) => ({ key: fingerprint(rule), label: `The rule "${rule.name}"` })),
    ...symbols.map((symbol) => ({ key: fingerprint(symbol), label: `The symbol "${symbol.name}"` })),
  ],
  essence: ({ start, symbols, rules, groupsOff, requirements }) => ({
    start,
    requirements,
    symbols: symbols.map((symbol) => ({ name: symbol.name, terminal: symbol.terminal, ...itemsOf(symbol) })),
    rules: rules
      .filter(({ group }) => !groupsOff.includes(group))
      .map(({ weight, min, max, left, right }) => [
        weight,
        min,
        max,
        graphEssence(left),
        graphEssence(right),
      ]),
  }),
};
