import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import { messageOf } from '../../../core/base/errors.ts';
import type { Method } from '../../../core/base/job.ts';
import { seedAfter } from '../../../core/base/random.ts';
import { kitOfLevel } from '../../../core/kinds/level/flat/own-kit.ts';
import type { LevelOutcome } from '../../../core/kinds/level/jobs.ts';
import { isFlat, type Jump, type Level } from '../../../core/kinds/level/level.ts';
import type { Refusal } from '../../../core/kinds/level/refusal.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { useJob, type JobStatus } from '../../host/use-job.ts';
import { useNotices } from '../../stores/notices.ts';
import { replaceOrAsk } from '../../stores/replace-or-ask.ts';
import { useSources, type SourceState } from '../../stores/sources.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import {
  credited,
  missionSourceOf,
  readKit,
  readMission,
  usualKit,
  type KitSource,
  type MissionSource,
} from '../shared/level-sources.ts';

/** All that builds or furnishes an open level again. Each result is one undo step. */
export interface Builder {
  readonly kitId: Ref<string>;
  /** Null until it has been read. */
  readonly kit: Readonly<Ref<KitSource | null>>;
  readonly method: Ref<Method>;
  readonly changed: ComputedRef<SourceState[]>;
  /** Why the last request was not met. */
  readonly refusal: Ref<Refusal | null>;
  readonly busy: ComputedRef<boolean>;
  stop(): void;
  /** A level that was built from this one's mission, with the recipe's sources filled in. */
  adopted(level: Level): Level;
  /** From the mission and the kit as they are now. */
  buildAgain(): Promise<void>;
  layOutAgain(seed?: number): Promise<void>;
  /** Builds as was last asked, with stairs or teleporters for the ways that cannot lie flat. */
  retryWith(jumps: Jump): Promise<void>;
  swap(room: string, volume: string): Promise<void>;
  /** `level` is the one to furnish, if it has an edit that is to share the undo step. */
  furnish(rooms?: string[], level?: Level): Promise<void>;
}

export function useBuilder(session: DocumentSession<Level>): Builder {
  const notices = useNotices();
  const workspace = useWorkspace();
  const jobs = { build: useJob('level.build'), furnish: useJob('level.furnish') };
  const sources = useSources(() => session.body.recipe);
  const kitId = ref(
    sources.value.find(({ kind, state }) => kind === 'kit' && state !== 'gone')?.id ??
      (session.body.tiles ? '' : usualKit('3d')),
  );
  const kit = shallowRef<KitSource | null>(null);
  const method = ref<Method>(session.body.recipe?.settings.method === 'paper' ? 'paper' : 'default');
  const refusal = shallowRef<Refusal | null>(null);
  const ownSeed = (): number => session.body.recipe?.seed ?? 0;
  let tries = 0;
  const nextSeed = (): number => seedAfter(ownSeed(), ++tries);

  const kitOf = async (id: string): Promise<KitSource> =>
    !id && isFlat(session.body) ? { kit: kitOfLevel(session.body) } : readKit(id);
  let retry: (jumps: Jump) => Promise<void> = (jumps) =>
    build('Lay out again', nextSeed(), ownMission, jumps);

  // The kit is read again when another window changes it.
  watch(
    [kitId, () => workspace.documents.find(({ id }) => id === kitId.value)?.fingerprint],
    async ([id]) => {
      const read = await kitOf(id).catch(notices.fail);
      if (id === kitId.value) kit.value = read ?? null;
    },
    { immediate: true },
  );
  watch(
    () => session.body,
    () => (refusal.value = null),
  );

  const ownMission = (): MissionSource => missionSourceOf(session.body);

  async function apply(
    label: string,
    job: JobStatus,
    work: () => Promise<readonly LevelOutcome[] | null>,
    finish = (level: Level): Level => level,
  ): Promise<void> {
    const before = session.body;
    const [outcome] =
      (await work().catch((error): LevelOutcome[] => [
        { refusal: { message: messageOf(error), tasks: [] } },
      ])) ?? [];
    const failure = outcome ? null : job.error;
    refusal.value = outcome?.refusal ?? (failure ? { message: failure, tasks: [] } : null);
    if (!outcome?.level) return;
    if (session.body !== before)
      return notices.warn(`The level was edited meanwhile, so "${label}" was not applied.`);
    if (!(await replaceOrAsk(session, label, finish(outcome.level)))) return;
    for (const note of outcome.notes) notices.warn(note);
  }

  async function build(
    label: string,
    seed: number,
    read: () => Promise<MissionSource> | MissionSource,
    jumps?: Jump,
  ): Promise<void> {
    retry = (asked) => build(label, seed, read, asked);
    let used: [MissionSource, KitSource] = [ownMission(), {}];
    const work = async (): Promise<readonly LevelOutcome[] | null> => {
      used = await Promise.all([read(), kitOf(kitId.value)]);
      return jobs.build.start({
        mission: used[0].mission,
        kit: used[1].kit,
        seed,
        method: method.value,
        previous: session.body,
        jumps,
        isDerived: used[0].derivation !== undefined,
      });
    };
    await apply(label, jobs.build, work, (level) => credited(level, ...used));
  }

  return {
    kitId,
    kit,
    method,
    refusal,
    changed: computed(() => sources.value.filter(({ state }) => state === 'changed')),
    busy: computed(() => Object.values(jobs).some(({ state }) => state === 'running')),
    stop: () => Object.values(jobs).forEach((job) => job.stop()),
    adopted: (level) => credited(level, ownMission(), kit.value ?? {}),
    buildAgain() {
      const own = ownMission();
      const origins = sources.value.filter(({ kind }) => kind !== 'kit');
      const isAtHand = origins.length > 0 && origins.every(({ state }) => state !== 'gone');
      return build('Build again', ownSeed(), () =>
        isAtHand ? readMission(origins[0].id, own.derivation ?? { seed: ownSeed() }) : own,
      );
    },
    // After a refusal the same seed would only be refused again.
    layOutAgain: (seed) =>
      build('Lay out again', seed ?? (refusal.value ? nextSeed() : seedAfter(ownSeed())), ownMission),
    retryWith: (jumps) => retry(jumps),
    swap: (room, volume) =>
      apply(session.body.tiles ? 'Swap a room' : 'Swap a volume', jobs.build, () =>
        jobs.build.start({
          mission: session.body.mission,
          kit: kit.value?.kit,
          seed: nextSeed(),
          method: method.value,
          previous: session.body,
          swap: { room, volume },
        }),
      ),
    furnish: (rooms, level = session.body) =>
      apply('Furnish', jobs.furnish, () =>
        jobs.furnish.start({ level, rooms, seed: nextSeed(), method: method.value }),
      ),
  };
}
