import { expect, test } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get, IncomingMessage } from 'node:http';
import { fileURLToPath } from 'node:url';

const EXAMPLE = fileURLToPath(new URL('../../../docs/examples/stream-server.mjs', import.meta.url));
const HOLD_TIMERS = new URL('hold-timers.mjs', import.meta.url).href;

test('the example server sends the whole head before its body is ready', async () => {
  const server = spawn(process.execPath, ['--import', HOLD_TIMERS, EXAMPLE], {
    env: { ...process.env, PORT: '0' },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  try {
    const origin = String(await once(server.stdout, 'data')).trim();
    const [response] = (await once(get(`${origin}/report?ref=mail`), 'response')) as [
      IncomingMessage,
    ];
    const chunks: string[] = [];
    response.setEncoding('utf8').on('data', (chunk) => chunks.push(chunk));

    // The body can't be ready until it is released, so a server that waited for it would stop here.
    await expect.poll(() => chunks.join('')).toMatch(/<\/head>$/);
    const head = chunks.splice(0).join('');
    expect(head).toContain('<title>Sales report | Shop</title>');
    expect(head).toContain('href="https://shop.example/report"');

    server.stdin.write('\n');
    await once(response, 'end');
    expect(chunks.join('')).toBe('<body><h1>Sales report</h1></body></html>');
  } finally {
    server.kill();
  }
});
