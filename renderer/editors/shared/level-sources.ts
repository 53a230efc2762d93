import { z } from 'zod';
import { expectKind, sourceOf } from '../../../core/documents/documents.ts';
import { shownOf, type Grammar } from '../../../core/kinds/grammar/grammar.ts';
import type { Kit } from '../../../core/kinds/kit/kit.ts';
import { TILE_ROOM } from '../../../core/kinds/kit/tiles/tile-room.ts';
import type { Level } from '../../../core/kinds/level/level.ts';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import type { Source } from '../../../core/model/recipe.ts';
import { collectJob } from '../../host/jobs.ts';
import { readPreference } from '../../host/preferences.ts';
import { useWorkspace } from '../../stores/workspace.ts';

/** The id of the kit that was open last. */
export const KIT_PREFERENCE = 'level:kit';

/** The name of the volume that a kit's editor shows. */
export function volumePreference(kitId: string): string {
  return `kit:volume:${kitId}`;
}

/** Which of a grammar's missions is meant. `fromId` is the mission that it starts from, if any. */
export interface Derivation {
  readonly seed: number;
  readonly rounds?: number;
  readonly fromId?: string;
}

/** What a grammar's editor shows, which is what "Build level" builds. */
function derivationShownBy(grammar: Grammar): Derivation {
  const { seed, rounds, from } = shownOf(grammar);
  return { seed, rounds, fromId: useWorkspace().documents.find(({ id }) => id === from?.id)?.id };
}

/** The id of the kit to build with unless another is asked for, of one `sort` if that is given. It is empty for the built-in one. */
export function usualKit(sort?: 'flat' | '3d'): string {
  const isOfSort = (summary: string): boolean => !sort || summary.includes(TILE_ROOM) === (sort === 'flat');
  const kits = useWorkspace().documents.filter(({ kind, summary }) => kind === 'kit' && isOfSort(summary));
  return (
    (kits.find(({ id }) => id === readPreference(KIT_PREFERENCE, z.string(), '')) ?? kits.at(0))?.id ?? ''
  );
}

export interface KitSource {
  /** Both are left out for the built-in kit. */
  readonly kit?: Kit;
  readonly source?: Source;
}

export async function readKit(id: string): Promise<KitSource> {
  if (!id) return {};
  const stored = await useWorkspace().readAs('kit', id);
  return { kit: stored.body, source: sourceOf(stored) };
}

export interface MissionSource {
  readonly mission: Mission;
  /** A mission or a grammar, and after a grammar the mission that it started from. */
  readonly sources?: readonly Source[];
  readonly derivation?: Derivation;
}

/** A mission document's mission, or the one that a grammar gives. */
export async function readMission(
  id: string,
  wanted?: Derivation,
  signal?: AbortSignal,
): Promise<MissionSource> {
  const workspace = useWorkspace();
  const stored = await workspace.read(id);
  const sources = [sourceOf(stored)];
  if (stored.body.kind !== 'grammar')
    return { mission: expectKind(stored.body, 'mission', stored.name), sources };
  const derivation = wanted ?? derivationShownBy(stored.body);
  const { seed, rounds, fromId } = derivation;
  const from = fromId ? await workspace.readAs('mission', fromId) : undefined;
  const [{ mission }] = await collectJob(
    'grammar.run',
    { grammar: stored.body, from: from?.body, seed, rounds },
    signal,
  );
  return { mission, sources: from ? [...sources, sourceOf(from)] : sources, derivation };
}

/** The level with its recipe naming what it was built from. */
export function credited(level: Level, { sources = [], derivation }: MissionSource, kit: KitSource): Level {
  if (!level.recipe) return level;
  const settings = {
    ...level.recipe.settings,
    ...(derivation && { missionSeed: derivation.seed }),
    ...(derivation?.rounds ? { missionRounds: derivation.rounds } : {}),
  };
  return { ...level, recipe: { ...level.recipe, settings, sources: [sources, kit.source ?? []].flat() } };
}

/** A level's own mission, with what its recipe says of where that came from. */
export function missionSourceOf({ mission, recipe }: Level): MissionSource {
  const sources = recipe?.sources.filter(({ kind }) => kind !== 'kit') ?? [];
  const { missionSeed: seed, missionRounds: rounds } = recipe?.settings ?? {};
  if (typeof seed !== 'number') return { mission, sources };
  return { mission, sources, derivation: { seed, rounds: Number(rounds ?? 0), fromId: sources.at(1)?.id } };
}
