import { extensionOf } from '../shared/file-names.ts';

/** The endings of the files that a link starts from. */
export const GAME_ENDINGS = ['tmx', 'tmj', 'ldtk', 'json'];
/** What a browser can draw. */
export const IMAGE_ENDINGS = ['png', 'jpg', 'jpeg', 'gif', 'webp', 'bmp'];

/** Whether it is a map or level, and so may be written. Tilesets, templates and images never are. */
export const isMapPath = (path: string): boolean => [...GAME_ENDINGS, 'ldtkl'].includes(extensionOf(path));
