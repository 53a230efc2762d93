import { shallowRef } from 'vue';

// Each launch of the host has a secret address of its own, so a page cannot find its way back after a restart. But the
// host takes the same port again, and the browser lets pages of one origin talk: the new page passes the address on.
const ownAddress = new URL('.', location.href).href;

/** Where this page's host is now. */
export const hostAddress = shallowRef(ownAddress);

export const hasHostMoved = (): boolean => hostAddress.value !== ownAddress;

/** Call once this page is connected. It takes up another address only while `isCutOff`. */
export function shareAddress(isCutOff: () => boolean): void {
  const pages = new BroadcastChannel('host-address');
  pages.postMessage(ownAddress);
  pages.onmessage = ({ data }: MessageEvent<unknown>) => {
    if (isCutOff() && typeof data === 'string' && data.startsWith(`${location.origin}/`))
      hostAddress.value = data;
  };
}
