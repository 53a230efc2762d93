import { createBirpc } from 'birpc';
import { readonly, ref } from 'vue';
import { wireFormat } from '../../core/base/wire.ts';
import type { Api, Channel, Events } from '../../electron/api.ts';
import { hostAddress, shareAddress } from './next-launch.ts';

declare global {
  interface Window {
    /** Set by Electron's preload script. */
    levelwrightChannel?: Channel;
  }
}

const RECONNECT_MS = 700;
const LOST = 'The connection to Levelwright is lost.';

const isConnected = ref(false);
export const connected = readonly(isConnected);

/** Whoever handles one of the host's events sets it here. */
export const hostEvents: Partial<Events> = {};

let socket: WebSocket | undefined;
let receive: (message: string) => void = () => undefined;

const channel: Channel = window.levelwrightChannel ?? {
  post(message) {
    if (socket?.readyState !== WebSocket.OPEN) throw new Error(LOST);
    socket.send(message);
  },
  listen: (listener) => (receive = listener),
};

const rpc = createBirpc<Api, Partial<Events>>(hostEvents, {
  ...wireFormat,
  post: (message: string) => channel.post(message),
  on: (listener) => channel.listen(listener),
});

export const api: Api = rpc;

/** Settles at the first connection. A browser's socket is opened again whenever it closes. */
export async function connect(): Promise<void> {
  await new Promise<void>((resolve) => {
    const onOpen = (): void => {
      isConnected.value = true;
      resolve();
    };
    const openSocket = (): void => {
      socket = new WebSocket(new URL('calls', hostAddress.value.replace(/^http/, 'ws')));
      socket.onopen = onOpen;
      socket.onmessage = ({ data }: MessageEvent<string>) => receive(data);
      socket.onclose = () => {
        void rpc.$rejectPendingCalls(({ reject }) => reject(new Error(LOST)));
        isConnected.value = false;
        setTimeout(openSocket, RECONNECT_MS);
      };
    };
    if (window.levelwrightChannel) onOpen();
    else openSocket();
  });
  if (!window.levelwrightChannel) shareAddress(() => !isConnected.value);
}
