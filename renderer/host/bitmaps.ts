import { IMAGE_ENDINGS } from '../../core/formats/links/endings.ts';
import { viewOf } from '../../core/formats/shared/bytes.ts';
import { extensionOf } from '../../core/formats/shared/file-names.ts';

export const MAX_IMAGE_SIDE = 8_192;
const TOO_LARGE = `is larger than ${MAX_IMAGE_SIDE} pixels along a side. Split it into smaller images.`;
const PNG_START = 0x89504e47;
const PNG_SIZE_AT = 16;

/** A PNG states its size first, so a huge one is refused before it takes any memory. */
function declaredSide(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  if (bytes.length < PNG_SIZE_AT + 8 || view.getUint32(0) !== PNG_START) return 0;
  return Math.max(view.getUint32(PNG_SIZE_AT), view.getUint32(PNG_SIZE_AT + 4));
}

/** The decoded image, or else what is wrong and how to mend it, in words that follow its name. */
export async function bitmapOf(path: string, bytes: Uint8Array | undefined): Promise<ImageBitmap | string> {
  if (!IMAGE_ENDINGS.includes(extensionOf(path)))
    return 'is in a format that cannot be drawn here. Export it as a PNG, and point the tileset at that.';
  if (!bytes) return 'was not found. Put it where the map expects it, or add it with "Update from files".';
  if (declaredSide(bytes) > MAX_IMAGE_SIDE) return TOO_LARGE;
  const bitmap = await createImageBitmap(new Blob([bytes.slice()])).catch(() => null);
  if (!bitmap) return 'is damaged. Save it again from your paint program.';
  return Math.max(bitmap.width, bitmap.height) > MAX_IMAGE_SIDE ? TOO_LARGE : bitmap;
}
