import { describe, expect, it } from 'vitest';
import { edgesOf, grammarWith, sideOf } from '../../../tests/support/missions.ts';
import { parseDocument } from '../../documents/documents.ts';
import { derive } from './derive.ts';
import { removedThroughout, renamedThroughout, usesOf, withSide } from './edits.ts';
import { exampleOf } from './example.ts';
import { problemsOf } from './problems.ts';
import { STARTER_GRAMMARS, starterGrammar } from './starters.ts';

describe('problemsOf', () => {
  it.each([
    ['left-larger', sideOf('T a', '1>2'), sideOf('b'), { side: 'left', nodes: ['2'] }],
    ['left-larger', sideOf('T'), { nodes: [{ id: '7', symbol: 'a' }] }, { nodes: ['1'] }],
    ['empty-left', sideOf(''), sideOf('a'), { side: 'left' }],
    ['isolated-node', sideOf('T'), sideOf('a b b', '1>2'), { side: 'right', nodes: ['3'] }],
    ['dangling-edge', sideOf('T'), sideOf('a b', '1>2 2>9'), { edges: [1] }],
    ['no-change', sideOf('T a', '1>2'), sideOf('T a', '1>2'), { nodes: ['1', '2'] }],
    ['no-change', sideOf('T a', '1>2'), sideOf('a T', '2>1'), {}],
    ['multiple-edges', sideOf('T'), sideOf('a b', '1>2 1=2'), { edges: [0, 1] }],
    [
      'cycle',
      sideOf('T'),
      sideOf('a b b b', '1>2 2>3 3>4 4>2'),
      { nodes: ['2', '3', '4'], edges: [1, 2, 3] },
    ],
    ['multiple-roots', sideOf('T'), sideOf('a b b', '1>3 2>3'), { nodes: ['1', '2'] }],
    ['any-overflow', sideOf('T'), sideOf('a ?', '1>2'), { nodes: ['2'] }],
    ['unknown-symbol', sideOf('T'), sideOf('a zed', '1>2'), { place: 'rules[2].right.nodes[1].symbol' }],
  ])('marks %s, and refuses to run by naming the rule', (code, left, right, marks) => {
    const grammar = grammarWith([{ name: 'bad', left, right }]);
    expect(problemsOf(grammar)).toMatchObject([{ rule: 'bad', code, fatal: true, ...marks }]);
    expect(() => derive(grammar, 1)).toThrow('Rule "bad"');
  });

  it('lets a grammar run once an illegal rule is switched off', () => {
    const grammar = grammarWith([{ name: 'bad', group: 'Drafts', left: sideOf(''), right: sideOf('a') }], {
      groupsOff: ['Drafts'],
    });
    expect(problemsOf(grammar)).toMatchObject([{ code: 'empty-left', fatal: false }]);
    expect(derive(grammar, 1).nodes).toHaveLength(3);
  });

  it.each([
    [{ left: sideOf('b'), right: sideOf('a') }, 'makes "b"'],
    [{ left: sideOf('T ?', '1=2'), right: sideOf('a ?', '1=2') }, 'the kind "strong"'],
    [{ left: sideOf('T'), right: sideOf('b'), max: 0 }, 'at most 0 times'],
    [{ left: sideOf('T'), right: sideOf('b'), weight: 0 }, 'weight is 0'],
  ])('finds a rule that can never fire (%#)', (rule, cause) => {
    const problems = problemsOf(grammarWith([{ name: 'idle', ...rule }]));
    expect(problems).toMatchObject([
      { rule: 'idle', code: 'never-fires', message: expect.stringContaining(cause) },
    ]);
  });

  it('marks a non-terminal that no rule removes where it is made', () => {
    const grammar = grammarWith([{ name: 'leak', left: sideOf('T'), right: sideOf('a U', '1>2') }], {}, 'U');
    expect(problemsOf(grammar)).toMatchObject([
      { rule: 'leak', code: 'never-removed', symbol: 'U', nodes: ['2'] },
    ]);
  });

  it('gives the place of an unknown start, a missing goal and a repeated id', () => {
    expect(problemsOf(grammarWith([], { start: 'Q' }))).toMatchObject([{ code: 'no-start', place: 'start' }]);
    const endless = grammarWith([], {
      rules: [{ name: 'open', left: sideOf('S'), right: sideOf('entrance') }],
    });
    expect(problemsOf(endless).map(({ code }) => code)).toContain('no-goal');
    const twins = {
      name: 'x',
      left: sideOf('T'),
      right: { nodes: [...sideOf('a').nodes, ...sideOf('b').nodes] },
    };
    expect(() => parseDocument({ ...endless, rules: [twins] }, 'g.json')).toThrow(
      'g.json: at rules[0].right.nodes[1].id: the id "1"',
    );
  });

  it.each(STARTER_GRAMMARS)('finds nothing in "$name", and has an example for each rule', (starter) => {
    const grammar = starter.grammar();
    expect(problemsOf(grammar)).toEqual([]);
    for (const rule of grammar.rules) {
      const { before, after } = exampleOf(grammar, rule);
      expect(after.nodes.length - before.nodes.length).toBe(rule.right.nodes.length - rule.left.nodes.length);
    }
  });
});

describe('editing', () => {
  it('carries a new name through the start, the rules and the requirements', () => {
    const renamed = renamedThroughout(renamedThroughout(starterGrammar(), 'boss', '__proto__'), 'S', '<b>&"');
    expect([usesOf(renamed, 'boss'), usesOf(renamed, 'S')]).toEqual([[], []]);
    expect(usesOf(renamed, '__proto__')).toEqual([
      '1 node on the right of "Boss Room"',
      'A requirement on its count',
    ]);
    expect(renamed.start).toBe('<b>&"');
  });

  it('leaves no trace or loose edge of a deleted symbol', () => {
    const grammar = removedThroughout(starterGrammar(), 'bomb');
    expect(usesOf(grammar, 'bomb')).toEqual([]);
    expect(problemsOf(grammar).map(({ code }) => code)).not.toContain('dangling-edge');
  });

  it('repeats on the right what is drawn on the left', () => {
    const { right } = withSide(grammarWith([]).rules[1], 'left', sideOf('T b', '1>2'));
    expect(right).toMatchObject({
      nodes: [{ symbol: 'a' }, { id: '2', symbol: 'b' }],
      edges: edgesOf('1>2'),
    });
  });
});
