import firstLesson from '../../../assets/grammars/first-lesson.json' with { type: 'json' };
import guardsAndSideRooms from '../../../assets/grammars/guards-and-side-rooms.json' with { type: 'json' };
import keysAndLevers from '../../../assets/grammars/keys-and-levers.json' with { type: 'json' };
import locksAndSecrets from '../../../assets/grammars/locks-and-secrets.json' with { type: 'json' };
import loopsAndShortCuts from '../../../assets/grammars/loops-and-short-cuts.json' with { type: 'json' };
import { grammarSchema, type Grammar } from './grammar.ts';

export interface StarterGrammar {
  readonly name: string;
  readonly purpose: string;
  readonly grammar: () => Grammar;
}

const starter = (name: string, purpose: string, data: unknown): StarterGrammar => ({
  name,
  purpose,
  grammar: () => grammarSchema.parse(data),
});

export const REFINING_GRAMMAR = starter(
  'Guards and side rooms',
  'Adds detail to an evolved mission. It has no start symbol of its own.',
  guardsAndSideRooms,
);

const SLIDES_GRAMMAR = starter(
  'Locks and secrets',
  'A main path to a boss, with a hidden key for a locked shop or treasure.',
  locksAndSecrets,
);

export const STARTER_GRAMMARS: readonly StarterGrammar[] = [
  starter(
    'Loops and short cuts',
    'Two ways round, a lock that is seen before its key, and a short cut home.',
    loopsAndShortCuts,
  ),
  SLIDES_GRAMMAR,
  starter(
    'Keys and levers',
    'Gates that wait for keys and levers, and rewards of which the player gets one.',
    keysAndLevers,
  ),
  starter('First lesson', 'A straight line of fights and treasure, from four small rules.', firstLesson),
  REFINING_GRAMMAR,
];

/** The slides' own grammar, which commands and scripts use when none is given. */
export function starterGrammar(): Grammar {
  return SLIDES_GRAMMAR.grammar();
}
