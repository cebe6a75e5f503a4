// Renders one contender's pages when asked. A process of its own, as each build sets DOM globals.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const folder = process.argv[2];
const document = readFileSync(`${folder}/server/index.server.html`, 'utf8');
await import(pathToFileURL(`${folder}/server/polyfills.server.mjs`));
const { default: render } = await import(pathToFileURL(`${folder}/server/main.server.mjs`));

process.on('message', async (renders) => {
  let html;
  const start = process.cpuUsage();
  for (let n = 0; n < renders; n++) html = await render(n, document);
  const { user, system } = process.cpuUsage(start);
  process.send({ time: (user + system) / renders, html });
});
