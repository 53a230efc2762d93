import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { renamedSymbol } from '../mission/alphabet.ts';
import { Deriver } from './derive.ts';
import { usesOf, withGrammarAlphabet } from './edits.ts';
import { grammarSchema, type Grammar } from './grammar.ts';
import { grammarKind } from './kind.ts';
import { problemsOf } from './problems.ts';
import { starterGrammar } from './starters.ts';

const sizesOf = ({ rules }: Grammar): string[] =>
  rules.map(({ name, left, right }) => `${name} ${left.nodes.length} ${right.nodes.length}`);

test('renaming and deriving take nothing from a grammar, and deleting only what the question named', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('rename', 'delete', 'derive'), fc.nat(99)), {
    maxLength: 6,
  });
  await fc.assert(
    fc.property(steps, (actions) => {
      const shown = { seed: 9, rounds: 2 };
      let grammar: Grammar = { ...starterGrammar(), shown };
      for (const [step, [action, n]] of actions.entries()) {
        const before = grammar;
        const work = grammarKind.handWork!(before);
        const at = n % before.symbols.length;
        const { name } = before.symbols[at];
        const question = action === 'delete' ? usesOf(before, name).join() : '';
        if (action === 'rename') {
          const symbols = before.symbols.with(at, renamedSymbol(before.symbols[at], `new ${step}`, true));
          grammar = withGrammarAlphabet(before, { symbols, renamed: [name, `new ${step}`] });
          expect(usesOf(grammar, `new ${step}`)).toEqual(usesOf(before, name));
        } else if (action === 'delete')
          grammar = withGrammarAlphabet(before, { symbols: before.symbols.toSpliced(at, 1), removed: name });
        else if (problemsOf(before).length === 0) new Deriver(before).derive(n);
        expect(grammarKind.handWork!(before)).toEqual(work);
        sizesOf(before).forEach((size, rule) => {
          if (sizesOf(grammar)[rule] !== size) expect(question).toContain(`"${before.rules[rule].name}"`);
        });
      }
      expect(grammarSchema.parse(JSON.parse(JSON.stringify(grammar))).shown).toEqual(shown);
    }),
    { numRuns: 40 },
  );
});
