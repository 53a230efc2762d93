import { onScopeDispose, shallowReactive } from 'vue';
import type { FileSymbol } from '../../../core/formats/shared/symbol-grid.ts';

const SHOWN_PIXELS = 24;

interface Sheet {
  readonly url: string;
  readonly width: number;
}

/** Gives the style that shows a symbol as its file does: its part of a tileset image that came along, or its colour. */
export function useTileArt(
  fileNamed: (path: string) => File | undefined,
): (symbol: FileSymbol) => Record<string, string> | undefined {
  const sheets = shallowReactive(new Map<File, Sheet>());
  const urls = new Map<File, string>();
  onScopeDispose(() => urls.forEach((url) => URL.revokeObjectURL(url)));

  function sheetOf(file: File): Sheet | undefined {
    if (!urls.has(file)) {
      const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
      urls.set(file, image.src);
      image.onload = () => sheets.set(file, { url: image.src, width: image.naturalWidth });
    }
    return sheets.get(file);
  }

  return ({ art, colour }): Record<string, string> | undefined => {
    const file = art && fileNamed(art.image);
    const sheet = file && sheetOf(file);
    if (!art || !sheet) return colour ? { background: colour } : undefined;
    const scale = SHOWN_PIXELS / Math.max(art.width, art.height);
    return {
      background: `url("${sheet.url}") ${-art.x * scale}px ${-art.y * scale}px / ${sheet.width * scale}px auto no-repeat`,
    };
  };
}
