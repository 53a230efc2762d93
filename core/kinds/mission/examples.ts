import locksAndSecrets from '../../../assets/grammars/locks-and-secrets.json' with { type: 'json' };
import loopsAndShortCuts from '../../../assets/grammars/loops-and-short-cuts.json' with { type: 'json' };
import missions from '../../../assets/starter/missions.json' with { type: 'json' };
import type { Example } from '../../model/example.ts';

export const missionExamples: readonly Example[] = [
  { id: 'starter-loops-grammar', name: 'Loops and short cuts', body: loopsAndShortCuts },
  { id: 'starter-grammar', name: 'Locks and secrets', body: locksAndSecrets },
  ...missions,
];
