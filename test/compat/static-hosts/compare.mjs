// Serves one build with each host's own software, before and after a snapshot, and compares.
import assert from 'node:assert/strict';
import { cpSync, renameSync, rmSync } from 'node:fs';
import { headOf, SITE } from '../hosts/site.mjs';
import { tempFolder } from '../support/folder.mjs';
import { HOSTS } from '../support/versions.mjs';
import { cloudflare } from './cloudflare.mjs';
import { firebase } from './firebase.mjs';
import { caddy, commonNginx, misleadingNginx, nginx } from './web-servers.mjs';

/**
 * Runs a test for each host, and leaves the build as it was. `site` has:
 * - `project` and `output`: the app's folder, and the build's path in it.
 * - `backend`: the origin that answers `/api/` and `/auth/`.
 * - `seo(...flags)`: takes the snapshot, and gives what was printed.
 * - `titles`: by path, the title of each page that the snapshot finds.
 * - `awkward`: the same for the pages whose paths a host may respell.
 * - `others`: paths that work, and are not pages of the snapshot.
 */
export async function testOnHosts(t, site) {
  const packages = tempFolder(t);
  // The optional packages are native programs, which neither host needs to serve files.
  await packages.install([
    ...['--prefix', '.', '--omit=optional', '--ignore-scripts'],
    `superstatic@${HOSTS.superstatic}`,
    `@cloudflare/pages-shared@${HOSTS.cloudflarePages}`,
  ]);

  const { seo, titles, awkward, output } = site;
  const run = (name, hosts, changes) =>
    t.test(name, (t) => compare(t, hosts, { ...site, packages, ...changes }));

  await run('works as before on web servers, with no flag', [
    nginx,
    commonNginx,
    misleadingNginx,
    caddy,
  ]);
  await run('works as before on Firebase, with no flag', [firebase]);
  await run('works as before on Cloudflare Pages, with no flag', [cloudflare]);
  await run(
    'names the flag that Cloudflare Pages needs when no file tells of it',
    [{ ...cloudflare, files: undefined }],
    {
      async seo() {
        assert.match(await seo(), /Cloudflare.*--fallback index\.html/s);
        await seo('--fallback', 'index.html');
      },
    },
  );
  const leftOver = () => ({ [`${output}/_redirects`]: '/* /index.html 200' });
  await run(
    "gives every page a file with the manual's flags, in spite of a _redirects",
    [{ ...nginx, files: leftOver }, caddy],
    {
      titles: { ...titles, ...awkward },
      seo: () => seo('--fallback', 'index.html', '--exact-paths'),
    },
  );
}

/** One snapshot serves all of `hosts`. */
async function compare(t, hosts, site) {
  const { project, output, seo, titles, awkward, others } = site;
  restoreAfter(t, project, output);
  const paths = [...Object.keys({ ...titles, ...awkward }), ...others];
  const served = [];
  for (const host of hosts) {
    for (const [file, text] of Object.entries(host.files?.(output) ?? {})) {
      project.write(file, text);
      t.after(() => rmSync(project.path(file), { force: true }));
    }
    const send = await host.serve(t, { ...site, root: project.path(output) });
    served.push({ name: host.name, send, before: await visitAll(send, paths) });
  }
  await seo();
  for (const { name, send, before } of served)
    await t.test(name, async (t) => assertSame(t, before, await visitAll(send, paths), site));
}

async function assertSame(t, before, after, { titles, others }) {
  const paths = Object.keys(before);
  await t.test('each URL reaches the app, the file or the backend that it did', () => {
    assert.deepEqual(
      paths.filter((path) => before[path].status !== 200),
      [],
      'These did not work before the snapshot.',
    );
    const outcomesOf = (visits) =>
      byPath(paths, (path) => `${visits[path].status} ${visits[path].reached}`);
    assert.deepEqual(outcomesOf(after), outcomesOf(before));
  });

  await t.test('each page of the snapshot has its own head', () => {
    for (const [path, title] of Object.entries(titles)) {
      const { head } = after[path];
      // The home page's file also answers unknown paths, so it names no address.
      const address = path === '/' ? undefined : [SITE + path];
      assert.deepEqual(
        [path, head.title, head['og:title'], head.canonical, head['og:url']],
        [path, [title], [title], address, address],
      );
    }
  });

  await t.test("no other URL claims a page's address", () => {
    const claims = others.flatMap((path) => {
      const { canonical = [], 'og:url': shared = [] } = after[path].head;
      return [...canonical, ...shared].map((url) => `${path} claims ${url}`);
    });
    assert.deepEqual(claims, []);
  });
}

/** Puts the build back as it is now, when the test ends. */
export function restoreAfter(t, project, output) {
  const folder = project.path(output);
  const copy = project.path('build-before');
  cpSync(folder, copy, { recursive: true });
  t.after(() => {
    rmSync(folder, { recursive: true });
    renameSync(copy, folder);
  });
}

function byPath(paths, valueOf) {
  return Object.fromEntries(paths.map((path) => [path, valueOf(path)]));
}

async function visitAll(send, paths) {
  const visits = {};
  for (const path of paths) visits[path] = await visit(send, path);
  return visits;
}

/** Follows the host's redirects. A page is known by the scripts that it starts, all else by its text. */
async function visit(send, path, redirects = 0) {
  const response = await send(path);
  const text = await response.text();
  const location = response.headers.get('location');
  if (location && redirects < 5) {
    const { pathname, search } = new URL(location, SITE);
    return visit(send, pathname + search, redirects + 1);
  }
  const scripts = text.startsWith('<') && text.match(/<base [^>]*>|<script src="[^"]*"/g);
  // The router reads bare parentheses as an outlet.
  const reached = path.includes('(') ? 'an outlet' : scripts ? scripts.join() : text;
  return { status: response.status, reached, head: headOf(text) };
}
