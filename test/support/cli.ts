import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../../cli/run';
import { MODULE_URL } from './module-url';

export const SITE = 'https://shop.example';

/** The program, which `global-setup.mjs` has bundled. */
export const PROGRAM = fileURLToPath(MODULE_URL);

const cleanUps = [];
afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

/** Runs the command line in this process. */
export async function cli(...args) {
  const printed = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (printed[name] += text) });
  const code = await run(args, { stdout: stream('stdout'), stderr: stream('stderr') });
  return { code, ...printed };
}

/** Runs it in a process of its own, for a test that needs an environment or Node's own modules. */
export function cliWith(env, ...args) {
  return new Promise((resolve) =>
    execFile(process.execPath, [PROGRAM, ...args], { env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** A page with no fault, unless one of its parts is replaced. */
export function page(path, parts = {}) {
  const {
    body = '<h1>Page</h1>',
    text = `<p>This is the text of the page ${path}.</p>`,
    ...head
  } = parts;
  const tags = {
    charset: '<meta charset="utf-8">',
    title: `<title>Title of ${path}</title>`,
    description: `<meta name="description" content="Description of ${path}">`,
    canonical: `<link rel="canonical" href="${SITE}${path}">`,
    image: `<meta property="og:image" content="${SITE}/card.png">`,
    ...head,
  };
  return `<!doctype html>\n<html>\n<head>\n${Object.values(tags).join('\n')}\n</head>\n<body>${body}${body.includes('<app-root') ? '' : text}</body></html>`;
}

export const links = (...paths) => paths.map((path) => `<a href="${path}">Link</a>`).join('');

/** Writes a site, given by URL path, as a prerendered build. */
export function folderOf(site) {
  const folder = mkdtempSync(join(tmpdir(), 'ngx-seo-head-'));
  cleanUps.push(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries({ '/card.png': 'png', ...site })) {
    const file = join(folder, path.includes('.') ? path : `${path}/index.html`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  return folder;
}

/** Serves a site, given by URL path, on loopback. A function answers for itself. */
export async function serverOf(site) {
  const server = createServer((request, response) => {
    const path = decodeURI(request.url);
    const content = { '/card.png': 'png', ...site }[path] ?? site['*'];
    if (typeof content === 'function') return content(response, path);
    const type = { png: 'image/png', txt: 'text/plain' }[path.split('.')[1]] ?? 'text/html';
    response.writeHead(content ? 200 : 404, { 'content-type': type }).end(content);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  cleanUps.push(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

export const redirectTo = (location) => (response) => response.writeHead(302, { location }).end();
