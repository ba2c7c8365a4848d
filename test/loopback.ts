import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { type AddressInfo, Socket } from 'node:net';
import { expect, onTestFinished } from 'vitest';

/** A status and a JSON body, or nothing if the handler keeps the response for itself. */
type Reply = [status: number, body?: unknown] | undefined;

/** Until the test ends, a connection to anywhere else is never made, and fails the test. */
function confineTo(port: number): void {
  const { connect } = Socket.prototype;
  const refused: string[] = [];
  Socket.prototype.connect = function (this: Socket, ...args) {
    const [options] = args.flat();
    if (options.host === '127.0.0.1' && Number(options.port) === port) return connect.apply(this, args);
    refused.push(`${options.host}:${options.port}`);
    return this.destroy(new Error('This test may reach only its own server'));
  };
  onTestFinished(() => {
    Socket.prototype.connect = connect;
    expect(refused).toEqual([]);
  });
}

/** Serves a test's flags to a real SDK, which can reach nothing else meanwhile. It gives the server's origin. */
export async function loopback(
  answer: (request: IncomingMessage, response: ServerResponse) => Reply | Promise<Reply>,
): Promise<string> {
  const server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-allow-headers', request.headers['access-control-request-headers'] ?? '*');
    response.setHeader('content-type', 'application/json');
    const reply = request.method === 'OPTIONS' ? [204] : await answer(request, response);
    if (reply) response.writeHead(reply[0]).end(JSON.stringify(reply[1]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  confineTo(port);
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${port}`;
}

/** A promise that the test settles, to hold a reply back. */
export function gate(): { opened: Promise<void>; open(): void } {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { opened, open };
}
