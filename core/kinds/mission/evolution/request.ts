import { z } from 'zod';
import { methodSchema, seedSchema } from '../../../base/job.ts';
import { missionSchema } from '../mission.ts';
import { Brief } from './brief.ts';
import { simplestMission } from './genome.ts';
import { wishesSchema } from './wishes.ts';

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

export type Request = z.output<typeof requestSchema>;

export function briefOf({ from = simplestMission(), wishes, method }: Request): Brief {
  return new Brief(from, wishes, method);
}
