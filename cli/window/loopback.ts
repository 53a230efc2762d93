import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { InputError, messageOf } from '../../core/base/errors.ts';
import { MAX_MESSAGE_BYTES } from '../../core/base/limits.ts';
import { serveWindow } from '../../electron/services/gateway.ts';
import type { Host } from '../../electron/services/host.ts';
import { PAGE_HEADERS } from '../../electron/services/page-policy.ts';
import { codeOfError } from '../../electron/services/scratch-files.ts';

export interface LoopbackOptions {
  /** 0 takes any free port. */
  readonly port: number;
  /** Answers for the window's files. It sees their paths without the token. */
  readonly pages: RequestListener;
  readonly token?: string;
  /** Tried first when any port will do. */
  readonly preferredPort?: number;
}

export interface Loopback {
  readonly url: string;
  readonly port: number;
  close(): void;
}

export function newToken(): string {
  return randomBytes(18).toString('base64url');
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    throw new InputError(
      `Port ${port} cannot be used: ${codeOfError(error) === 'EADDRINUSE' ? 'another program has it' : messageOf(error)}.`,
    );
  }
  return (server.address() as AddressInfo).port;
}

/** Serves the window to a browser on this computer. The token is in the path: a cookie would also go to other local ports. */
export async function serveOnLoopback(
  host: Host,
  { port: wanted, preferredPort, pages, token = newToken() }: LoopbackOptions,
): Promise<Loopback> {
  const server = createServer();
  const port =
    wanted === 0 && preferredPort
      ? await listen(server, preferredPort).catch(() => listen(server, 0))
      : await listen(server, wanted);
  const prefix = Buffer.from(`/${token}/`);

  /** The rest of the path, if the request is from our own page. */
  const admitted = ({ url = '', headers }: IncomingMessage): string | null => {
    const given = Buffer.from(url).subarray(0, prefix.length);
    const ourHost = ['127.0.0.1', 'localhost'].some(
      (name) => headers.host === new URL(`http://${name}:${port}`).host,
    );
    const ourOrigin = headers.origin === undefined || headers.origin === `http://${headers.host}`;
    return ourHost && ourOrigin && given.length === prefix.length && timingSafeEqual(given, prefix)
      ? url.slice(prefix.length - 1)
      : null;
  };

  server.on('request', (request, response) => {
    const path = admitted(request);
    for (const [name, value] of Object.entries(PAGE_HEADERS)) response.setHeader(name, value);
    if (path === null)
      response
        .writeHead(403, { 'Content-Type': 'text/plain' })
        .end('Open the full address that Levelwright printed when it started.');
    else pages(Object.assign(request, { url: path }), response);
  });

  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (admitted(request) !== '/calls' || request.headers.origin === undefined) {
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    sockets.handleUpgrade(request, socket, head, (client) => {
      const connection = serveWindow(host, {
        post: (message) => client.send(message),
        listen: (receive) => client.on('message', (data: Buffer) => receive(data.toString())),
      });
      client.on('error', () => client.terminate());
      client.on('close', () => connection.close());
    });
  });

  return {
    url: `http://127.0.0.1:${port}/${token}/`,
    port,
    close() {
      for (const client of sockets.clients) client.terminate();
      server.close();
      server.closeAllConnections();
    },
  };
}
