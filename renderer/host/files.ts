import { fromBase64 } from '../../core/formats/shared/base64.ts';
import { checkFileSize } from '../../core/formats/shared/limits.ts';
import { api } from './connection.ts';

/** Shows the system's dialog. Gives no files if it is dismissed. */
export function pickFiles({ accept = '', multiple = false, isFolder = false } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple,
    webkitdirectory: isFolder,
  });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

export function base64Of(file: Blob): Promise<string> {
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(String(reader.result).replace(/^data:.*?(base64,|$)/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export function download(name: string, base64: string): void {
  const href = URL.createObjectURL(new Blob([fromBase64(base64)]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function copyProjectIn(file: File): Promise<string> {
  checkFileSize(file.name, file.size);
  return api.copyProjectIn({ name: file.name, base64: await base64Of(file) });
}
