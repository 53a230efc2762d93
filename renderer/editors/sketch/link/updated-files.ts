import { InputError } from '../../../../core/base/errors.ts';
import { isSameFiles } from '../../../../core/formats/links/linked-sketch.ts';
import { nearestTo } from '../../../../core/formats/shared/file-names.ts';
import type { Link } from '../../../../core/model/link.ts';
import { useAssets } from '../../../stores/assets.ts';
import { storeGameFiles } from '../../../stores/game-files.ts';

/** A link's files, with newer copies of some of them, or images that were missing, taken by name from `chosen`. */
export async function updatedFiles(link: Link, chosen: readonly File[]): Promise<Link['files']> {
  const { bytesOf, gatherGameFiles } = await import('../../../stores/dropped-game.ts');
  async function find(path: string): Promise<Uint8Array | null> {
    const file = nearestTo(path, chosen);
    const kept = link.files.find((one) => one.path === path);
    return file ? bytesOf(file) : kept ? useAssets().get(kept.asset) : null;
  }
  const [{ path }] = link.files;
  const bytes = await find(path);
  const files =
    bytes &&
    (await storeGameFiles(
      await gatherGameFiles(
        { path, bytes },
        find,
        link.files.map((one) => one.path),
      ),
    ));
  if (files && !isSameFiles(files, link.files)) return files;
  throw new InputError(`None of these is a newer copy of ${path}, or of a file that it names.`);
}
