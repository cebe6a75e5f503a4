import { LimitError } from 'ngx-seo-head/internal/site';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Browser, BrowserContext, CDPSession, Page } from 'playwright-core';
import { MODULE_URL } from '../../images/module-url';
import { forget } from './forget';
import { PATIENCE, type PageReader, type Progress, type ShownPage } from './page-reader';
import {
  cureFor,
  failureOf,
  missedBy,
  nameOf,
  warningOf,
  warningOfUnfinished,
} from './request-faults';
import { Requests } from './requests';
import { serveBuild, type Site } from './serve-build';
import { VisitError } from './visit-error';

export { readBlocked } from './blocked';
export { VisitError };

declare const ngxSeoHeadPage: PageReader;

/** The bundle of `in-page/`, beside the command line's own. */
const PAGE_SCRIPT = fileURLToPath(new URL('snapshot-page.js', MODULE_URL));

export interface TabOptions extends Omit<Site, 'scripts'> {
  timeoutMilliseconds: number;
}

/** What came of opening a URL: a page, or a way out of the app. */
export type Outcome =
  | {
      page: ShownPage;
      /** For an unrouted page, the navigation's. For another, the first that it logged. */
      error: string | undefined;
      /** What may have made its head wrong. Each reads on from the page's URL. */
      warnings: string[];
    }
  | { leftFor: string };

/** A browser tab with storage of its own, which opens one page after another. */
export class Tab {
  readonly #requests: Requests;
  /** The next document is the one that the command asked for. */
  #isOpening = false;
  #leftFor: string | undefined;
  #error: string | undefined;
  #progress: Progress | undefined;

  private constructor(
    private readonly context: BrowserContext,
    private readonly page: Page,
    private readonly session: CDPSession,
    private readonly options: TabOptions & Site,
  ) {
    this.#requests = new Requests(session);
    page.on('pageerror', ({ message }) => (this.#error ??= message));
    page.on('console', (message) => {
      // Angular's `ErrorHandler` logs the first, and a new app's main.ts the second.
      const [, text] = /^(?:ERROR |(?=\w*Error\b))(.*)/.exec(message.text()) ?? [];
      if (message.type() === 'error') this.#error ??= text;
    });
  }

  static async open(browser: Browser, options: TabOptions & Site): Promise<Tab> {
    const version = browser.version();
    const context = await browser.newContext({
      userAgent: `Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${version} Safari/537.36 ngx-seo-head`,
      // The same files on every machine.
      locale: 'en-US',
      timezoneId: 'UTC',
      serviceWorkers: 'block',
      acceptDownloads: false,
    });
    await context.addInitScript({ path: PAGE_SCRIPT });
    // A public site needs permission to call an API on this machine. Older browsers don't have it.
    await context.grantPermissions(['local-network-access']).catch(() => undefined);
    const page = await context.newPage();
    const session = await context.newCDPSession(page);
    const tab = new Tab(context, page, session, options);
    await session.send('Network.enable', { maxTotalBufferSize: 0, maxResourceBufferSize: 0 });
    await serveBuild(session, options, (url) => tab.#mayOpen(url));
    return tab;
  }

  /** Opens a URL as a new visitor would. Throws with the cause if its head can't be trusted. */
  async visit(url: string): Promise<Outcome> {
    const limit = this.options.timeoutMilliseconds;
    const timer = new AbortController();
    const late = pause(limit, undefined, timer).then(() => {
      throw new VisitError(this.#whyLate(`in ${limit / 1000} s (--timeout)`), { isTimeout: true });
    });
    try {
      return await Promise.race([this.#load(url), late]);
    } finally {
      timer.abort();
    }
  }

  close(): Promise<void> {
    return this.context.close();
  }

  #mayOpen(url: string): boolean {
    const isOurs = this.#isOpening;
    if (!isOurs) this.#leftFor ??= url;
    this.#isOpening = false;
    return isOurs;
  }

  #whyLate(inTime: string): string {
    const { unanswered, all } = this.#requests;
    if (unanswered) return `${nameOf(unanswered)} gave no answer ${inTime}. ${cureFor(unanswered)}`;
    const { hasStarted, isNavigating } = this.#progress ?? {};
    if (isNavigating) return `its navigation did not end ${inTime}${missedBy(all)}`;
    return `${hasStarted ? 'it did not settle' : 'the app did not start'} ${inTime}${missedBy(all)}`;
  }

  async #load(url: string): Promise<Outcome> {
    const requests = this.#requests;
    this.#progress = undefined;
    const isActive = requests.isListening || this.page.workers().length > 0;
    await forget(this.page, this.session, url, isActive);
    requests.reset();
    this.#leftFor = this.#error = undefined;
    this.#isOpening = true;
    await this.page.goto(url, { waitUntil: 'commit', timeout: 0 });
    const hasStarted = await this.#settle();
    if (this.#leftFor) return { leftFor: this.#leftFor };
    if (!hasStarted)
      throw new LimitError(`the app threw as it started: ${this.#error}${missedBy(requests.all)}`);
    const { unfinished } = requests;
    const page = await this.page.evaluate(() => ngxSeoHeadPage.read());
    const warnings = [
      ...requests.all.flatMap((request) => warningOf(request, this.options) ?? []),
      ...unfinished.map(warningOfUnfinished),
    ];
    return {
      page,
      error: page.isUnrouted ? page.navigationError : this.#error,
      warnings: [...new Set(warnings)],
    };
  }

  /** Waits until nothing is under way that could change the head. Tells whether the app has started. */
  async #settle(): Promise<boolean> {
    const requests = this.#requests;
    let last = { fingerprint: '', events: -1, isQuiet: false };
    let changedAt = Date.now();
    for (;;) {
      this.#progress = await this.page.evaluate(() => ngxSeoHeadPage.progress());
      const { hasStarted, isNavigating, isWaiting, isBusy, fingerprint } = this.#progress;
      this.#checkRequests();
      if (this.#leftFor) return hasStarted;
      if (fingerprint !== last.fingerprint) changedAt = Date.now();
      const isOverdue = Date.now() - Math.max(changedAt, requests.lastNews) > PATIENCE;
      if (!hasStarted && this.#error && isOverdue) return false;

      const isDue = isOverdue || !(isBusy || requests.isListening);
      const isQuiet = hasStarted && !isNavigating && !isWaiting && !requests.unanswered && isDue;
      const isSame = fingerprint === last.fingerprint && requests.events === last.events;
      if (isQuiet && last.isQuiet && isSame) return true;
      last = { fingerprint, events: requests.events, isQuiet };
      if (!isQuiet) await pause(20);
    }
  }

  #checkRequests(): void {
    for (const request of this.#requests.all) {
      const failure = failureOf(request, this.options);
      if (failure) throw failure;
    }
  }
}
