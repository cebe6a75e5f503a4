import { setMaxListeners } from 'node:events';
import { constants } from 'node:os';
import type { Browser } from 'playwright-core';
import { httpUrl, readArguments } from '../arguments';
import { InputError, progressLine, type Terminal } from '../terminal';
import { readBlocked } from './blocked';
import { launchBrowser } from './browser';
import { Build } from './build';
import { Draft } from './draft';
import { exitCodeOf, printResult } from './report';
import { readRoutes } from './routes';
import { Tabs } from './tabs';
import { takeSnapshot } from './take-snapshot';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export async function snapshotCommand(args: string[], terminal: Terminal): Promise<number> {
  const { options, values } = readArguments(args, {
    routes: { type: 'string' },
    backend: { type: 'string' },
    fallback: { type: 'string' },
    'exact-paths': { type: 'boolean' },
    block: { type: 'string', multiple: true },
    browser: { type: 'string' },
    json: { type: 'boolean' },
  });
  const given = values as Record<string, string | undefined>;
  if (options.target.includes('://')) throw new InputError("snapshot takes a build's folder.");
  if (!options.siteUrl)
    throw new InputError('snapshot needs --site-url, the address that the app will have.');
  const backend =
    given['backend'] === undefined ? undefined : httpUrl(given['backend'], '--backend');
  const build = new Build(options.target, options.siteUrl);
  const routes = given['routes'] === undefined ? [] : readRoutes(given['routes'], build);
  const blocked = readBlocked(values['block'] as string[] | undefined, build.root);

  const closing = new AbortController();
  const { signal } = closing;
  // Each page that waits for another try listens to it.
  setMaxListeners(0, signal);
  let stoppedBy: NodeJS.Signals | undefined;
  let browser: Browser | undefined;
  const stop = (name: NodeJS.Signals): void => {
    stoppedBy = name;
    closing.abort();
    void browser?.close();
  };
  const draft = new Draft(build, {
    fallback: given['fallback'],
    addsSlash: options.addsSlash,
    hasExactPaths: !!values['exact-paths'],
  });
  for (const name of SIGNALS) process.once(name, stop);
  try {
    browser = await launchBrowser(given['browser']);
    browser.on('disconnected', () => closing.abort());
    const tabs = new Tabs(browser, { ...options, build, backend, blocked });
    const progress = progressLine(terminal);
    let opened = 0;
    const onPage = (): void => progress.show(++opened);
    const run = { options, build, routes, backend, tabs, draft, signal, onPage };
    const result = await takeSnapshot(run).finally(progress.clear);
    if (result) {
      printResult(result, build.folder, !!values['json'], terminal);
      return exitCodeOf(result);
    }
    terminal.stderr.write(
      `${stoppedBy ? 'Stopped' : 'The browser has closed'}. The build is as it was.\n`,
    );
    return stoppedBy ? 128 + constants.signals[stoppedBy] : 1;
  } finally {
    await browser?.close();
    for (const name of SIGNALS) process.off(name, stop);
  }
}
