import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const WORKER = fileURLToPath(new URL('worker.mjs', import.meta.url));

const config = (passesContext: boolean): string => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker", esModule = embed "worker.js")],
      bindings = [(name = "PASSES_CONTEXT", json = "${passesContext}")],
      compatibilityDate = "2025-09-01",
    )),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

for (const passesContext of [true, false]) {
  test(`workerd rebuilds an old sitemap ${passesContext ? 'with' : 'without'} waitUntil`, async () => {
    const info = test.info();
    await build({
      entryPoints: [WORKER],
      outfile: info.outputPath('worker.js'),
      bundle: true,
      format: 'esm',
    });
    writeFileSync(info.outputPath('config.capnp'), config(passesContext));
    const binary: string = createRequire(import.meta.url)('workerd').default;
    const server = spawn(binary, ['serve', info.outputPath('config.capnp'), '--control-fd=3'], {
      stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
    });
    try {
      const { port } = JSON.parse(String(await once(server.stdio[3]!, 'data')));
      const servedBuild = async (): Promise<number> => {
        const xml = await (await fetch(`http://127.0.0.1:${port}/sitemap.xml`)).text();
        return Number(/\/build\/(\d+)</.exec(xml)?.[1]);
      };
      expect(await Promise.all([servedBuild(), servedBuild()])).toEqual([1, 1]);
      await expect.poll(servedBuild, { timeout: 20_000 }).toBeGreaterThan(3);
    } finally {
      server.kill();
    }
  });
}
