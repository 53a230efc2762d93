import stoneKeep from '../../../assets/kits/stone-keep.json' with { type: 'json' };
import level from '../../../assets/starter/level.json' with { type: 'json' };
import type { Example } from '../../model/example.ts';
import { STARTER_KIT } from '../kit/starter-kit.ts';

/** The stored level leaves out its copies of the kit's settings and volumes. */
const { measurements, look, scattersEnemies } = stoneKeep;
const volumes = stoneKeep.volumes.filter(({ name }) =>
  [...level.rooms, ...level.plugs].some(({ volume }) => volume === name),
);

export const levelExamples: readonly Example[] = [
  { ...STARTER_KIT, body: stoneKeep },
  {
    id: 'starter-level',
    name: `Keep, seed ${level.recipe.seed}`,
    body: { ...level, volumes, measurements, look, scattersEnemies },
  },
];
