import { shallowRef, watch, type Ref } from 'vue';
import type { Dungeon } from '../../../../core/kinds/dungeon/dungeon.ts';
import { revise } from '../../../../core/kinds/dungeon/revise.ts';
import { useJob } from '../../../host/use-job.ts';

/**
 * The dungeon as it would be with the `wanted` overview, such as the one under the brush. The last one stays up for as
 * long as `lingers` holds, so that the map does not flick back before the real edit arrives.
 */
export function usePreview(
  dungeon: () => Dungeon,
  wanted: () => string[] | null,
  lingers: () => boolean,
): Readonly<Ref<Dungeon | null>> {
  const job = useJob('dungeon.regrow', { stopsOnEscape: false });
  const preview = shallowRef<Dungeon | null>(null);
  let tried: string[] | null = null;

  // A run is left to finish, or a long stroke would never see anything grow.
  async function catchUp(): Promise<void> {
    for (
      let overview = wanted();
      overview && overview !== tried && job.state !== 'running';
      overview = wanted()
    ) {
      tried = overview;
      const revision = revise(dungeon(), { overview });
      const results = await job.start({ dungeon: revision.dungeon, regrow: [...revision.regrow] });
      preview.value = results?.[0] ?? preview.value;
    }
  }
  watch([wanted, lingers], ([overview, lingering]) => {
    if (overview) return void catchUp();
    job.stop();
    tried = null;
    if (!lingering) preview.value = null;
  });
  return preview;
}
