import { UnmetError } from '../../base/errors.ts';

/** Why no level can be built, with what to mark. */
export interface Refusal {
  readonly message: string;
  /** Ids of the mission's tasks. */
  readonly tasks: readonly string[];
  /** The name of the kit's volume, or empty where it is the kit's tables that are at fault. */
  readonly volume?: string;
  /** Pairs of task ids. */
  readonly ways?: readonly (readonly [string, string])[];
  /** Whether stairs or a teleporter would get round it. */
  readonly offersJumps?: boolean;
}

export class RefusalError extends UnmetError {
  readonly refusal: Refusal;

  constructor(
    message: string,
    tasks: readonly string[] = [],
    volume?: string,
    more?: Pick<Refusal, 'ways' | 'offersJumps'>,
  ) {
    super(message);
    this.refusal = { message, tasks, volume, ...more };
  }
}
