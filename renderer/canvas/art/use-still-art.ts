import { shallowRef, watch, type Ref } from 'vue';
import type { DocumentBody } from '../../../core/documents/documents.ts';
import type { StillArt } from '../../../core/formats/rooms/level-art.ts';
import type { Assets } from '../../../core/model/asset.ts';
import { useAssets } from '../../stores/assets.ts';
import { useNotices } from '../../stores/notices.ts';
import { ArtCache } from './art-cache.ts';
import { ArtImages } from './art-images.ts';

type ArtMakers = typeof import('../../../core/formats/rooms/level-art.ts');

/**
 * The art of tile rooms, once their files have been read, and null until then or if they have none. It is made again
 * whenever `subject` gives another object.
 */
export function useStillArt<Subject>(
  subject: () => Subject | undefined,
  body: () => DocumentBody,
  make: (makers: ArtMakers, subject: Subject, assets: Assets) => StillArt | undefined,
): Readonly<Ref<ArtCache | null>> {
  const cache = shallowRef<ArtCache | null>(null);
  const notices = useNotices();
  const store = useAssets();

  async function load(now: Subject): Promise<void> {
    const [makers, assets] = await Promise.all([
      import('../../../core/formats/rooms/level-art.ts'),
      store.of(body()),
    ]);
    const still = subject() === now ? make(makers, now, assets) : undefined;
    if (!still) return;
    const images = await ArtImages.load([...still.images.keys()], (key) =>
      assets.get(still.images.get(key) ?? ''),
    );
    if (subject() === now && !images.isEmpty) cache.value = new ArtCache(still.art, images);
  }

  watch(
    subject,
    (now) => {
      cache.value = null;
      if (now !== undefined) load(now).catch(notices.fail);
    },
    { immediate: true },
  );
  return cache;
}
