// A relay that slows a connection down. Throttling by a debugger would add work to the page's thread.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { HOST } from '../scripts/server.mjs';

const PACKET = 1460;

/** Listens on a free port and relays to `port`. All connections share the downstream's rate. */
export async function slowLink(port, { bitsASecond, roundTripMs }) {
  const sockets = new Set();
  const direction = () => {
    let freeAt = 0;
    return (from, to, notBefore) => {
      const queue = [];
      const deliver = () => to.write(queue.shift());
      from.on('data', (bytes) => {
        for (let at = 0; at < bytes.length; at += PACKET) {
          const packet = bytes.subarray(at, at + PACKET);
          freeAt =
            Math.max(freeAt, notBefore, performance.now()) + (packet.length * 8000) / bitsASecond;
          queue.push(packet);
          setTimeout(deliver, freeAt + roundTripMs / 2 - performance.now());
        }
      });
      from.on('error', () => to.destroy());
    };
  };
  const [up, down] = [direction(), direction()];
  const relay = createServer({ noDelay: true }, (client) => {
    const server = connect({ port, host: HOST, noDelay: true });
    sockets.add(client).add(server);
    // TCP's own handshake takes one round trip.
    up(client, server, performance.now() + roundTripMs);
    down(server, client, 0);
  }).listen(0, HOST);
  await once(relay, 'listening');
  const close = () => {
    relay.close();
    for (const socket of sockets) socket.destroy();
  };
  return { port: relay.address().port, close };
}
