import { extensionOf } from '../shared/file-names.ts';

/** The endings of the files that a link starts from. */
export const GAME_ENDINGS = ['tmx', 'tmj', 'ldtk', 'json'];
/** The endings of the files that a kit's tile rooms are read from. */
export const ROOM_ENDINGS = ['txt', 'tmx', 'tmj', 'ldtk'];
export { IMAGE_ENDINGS } from '../shared/references.ts';

/** Whether it is a map or level, and so may be written. Tilesets, templates and images never are. */
export const isMapPath = (path: string): boolean => [...GAME_ENDINGS, 'ldtkl'].includes(extensionOf(path));
