import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { delimiter } from 'node:path';
import { setTimeout } from 'node:timers/promises';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs a program until the test ends, and gives its origin once it listens on the port. */
export async function startServer(test, port, program, args, { cwd, env } = {}) {
  const server = spawn(program, args, {
    cwd,
    // Debian puts nginx where only root's PATH looks.
    env: { PATH: `${process.env.PATH}${delimiter}/usr/sbin`, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  await once(server, 'spawn').catch((cause) => {
    throw new Error(`This test needs ${program}: see CONTRIBUTING.md.`, { cause });
  });
  test.after(() => server.kill());
  let log = '';
  server.stderr.on('data', (text) => (log += text));

  for (const end = Date.now() + 120_000; Date.now() < end; await setTimeout(100)) {
    if (server.exitCode !== null || server.signalCode) break;
    if (await isListening(port)) return `http://127.0.0.1:${port}`;
  }
  throw new Error(`${program} does not listen on port ${port}:\n${log}`);
}

function isListening(port) {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect').then(
    () => !!socket.destroy(),
    () => false,
  );
}
