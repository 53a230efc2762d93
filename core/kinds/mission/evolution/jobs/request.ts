import { z } from 'zod';
import { methodSchema, seedSchema } from '../../../../base/job.ts';
import { missionSchema } from '../../mission.ts';
import { simplestMission } from '../genome.ts';
import { EvolutionSetup } from '../setup.ts';
import { wishesSchema } from '../wishes.ts';

/** What every evolution job is given. */
export const requestSchema = z.object({
  /** A start joined to an end if left out. */
  from: missionSchema.optional(),
  /** Keeps only what must stay of `from`: its alphabet, pins, locks and keys. */
  afresh: z.boolean().default(false),
  wishes: wishesSchema.prefault({}),
  seed: seedSchema,
  method: methodSchema,
});

export type EvolutionRequest = z.output<typeof requestSchema>;

export function setupOf({ from = simplestMission(), wishes, method }: EvolutionRequest): EvolutionSetup {
  return new EvolutionSetup(from, wishes, method);
}
