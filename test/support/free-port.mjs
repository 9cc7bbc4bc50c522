import { createServer } from 'node:net';
import { HOST } from '../../scripts/server.mjs';

export function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, HOST, () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}
