export const MAX_NAME_LENGTH = 200;
export const MAX_TAGS = 50;
export const MAX_FILE_BYTES = 64 * 2 ** 20;
/** Large enough for the largest file, encoded as base64. */
export const MAX_MESSAGE_BYTES = 96 * 2 ** 20;
