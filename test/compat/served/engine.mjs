import { Folder } from '../support/folder.mjs';
import { engineScripts } from '../support/scripts.mjs';

const app = new Folder(process.env.COMPAT_APP);
const enginePaths = () => engineScripts(app).map((name) => `/${name}`);

/** Waits until the page has fetched the engine of its own accord, and has had the time to start it. */
export async function waitForEngine(page) {
  await page.waitForFunction(
    (paths) =>
      performance
        .getEntriesByType('resource')
        .some(({ name }) => paths.includes(new URL(name).pathname)),
    enginePaths(),
  );
  await page.evaluate(async () => {
    // The engine may be several chunks. A module that the page has asked for runs only once.
    const urls = performance.getEntriesByType('resource').map(({ name }) => name);
    await Promise.all(urls.filter((url) => url.endsWith('.js')).map((url) => import(url)));
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
}

/** Keeps the engine's scripts back until `release`. `requested` settles when the page asks for one. */
export async function holdEngine(page) {
  const paths = enginePaths();
  let onRequest, release;
  const requested = new Promise((resolve) => (onRequest = resolve));
  const released = new Promise((resolve) => (release = resolve));
  await page.route(
    ({ pathname }) => paths.includes(pathname),
    async (route) => {
      onRequest();
      await released;
      await route.continue();
    },
  );
  return { requested, release };
}
