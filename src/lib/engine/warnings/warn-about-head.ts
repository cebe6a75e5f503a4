import { ApplicationRef, effect, inject, Injector, NgZone, untracked } from '@angular/core';
import { auditHead, auditPages, type AuditedPage } from 'ngx-seo-head/audit';
import { list, type DevWarning } from 'ngx-seo-head/internal';
import { pageMark } from '../handover/marks';
import type { ServerHead } from '../handover/read-handover';
import type { HeadStore } from '../head-store';
import { optionWarnings } from './option-warnings';
import { serverMismatches } from './server-mismatch';
import { slugsMismatches } from './slugs-mismatch';

/** How long the head must stand still, in milliseconds. Some apps are never stable. */
const WAIT = { whenStable: 250, whileLoading: 5000 };

/** Warns of each rule once per page, after the page has settled. For development builds only. */
export function warnAboutHead(store: HeadStore, server: ServerHead | undefined): void {
  const injector = inject(Injector);
  const pages = new Map<string, AuditedPage>();
  const reported = new Set<string>();

  const check = (): void => {
    const options = store.reader.options();
    const resolved = store.resolved();
    const tags = store.tags();
    const url = resolved.page.path;
    pages.delete(url);
    pages.set(url, { url, tags: [...tags] });
    // Once the visitor has acted, a change is no longer a difference from what the server wrote.
    if (
      pageMark(resolved.page.shownPath) !== server?.page ||
      navigator.userActivation?.hasBeenActive
    )
      server = undefined;

    const ofPage = [
      ...(auditPages(pages.values()).filter((finding) => finding.url === url) as DevWarning[]),
      ...(server ? serverMismatches(server.written, resolved.arranged) : []),
      ...slugsMismatches(resolved.head),
    ];
    store.reader.warningLog.headChecked(ofPage, server ? undefined : 'server-mismatch');

    const { warnings } = options;
    if (warnings === false) return;
    for (const { message } of optionWarnings(options)) {
      if (!reported.has(message)) console.warn(`ngx-seo-head: ${message}`);
      reported.add(message);
    }
    // A `warnings` of the wrong type has been reported with the other options.
    const ignored = list(warnings?.ignore);
    const findings = [...auditHead(tags), ...ofPage];
    for (const rule of new Set(findings.map((finding) => finding.rule))) {
      if (ignored.includes(rule) || reported.has(`${rule} ${url}`)) continue;
      reported.add(`${rule} ${url}`);
      const lines = findings
        .filter((finding) => finding.rule === rule)
        .map(({ message, source }) => (source ? `${message} (set by ${source})` : message));
      console.warn(`ngx-seo-head: ${rule} on ${url}: ${lines.join('\n')}`);
    }
  };

  effect((onCleanup) => {
    if (!store.follow()) return;
    store.resolved();
    onCleanup(untracked(() => whenSettled(injector, check)));
  });
}

/** Runs a function once the app has been stable for a moment. Gives the function that cancels it. */
function whenSettled(injector: Injector, run: () => void): () => void {
  const app = injector.get(ApplicationRef);
  const timers: ReturnType<typeof setTimeout>[] = [];
  let isCancelled = false;
  const runAfter = (wait: number): void => {
    if (!isCancelled)
      timers.push(injector.get(NgZone).runOutsideAngular(() => setTimeout(run, wait)));
  };
  runAfter(WAIT.whileLoading);
  void app.whenStable().then(() => {
    timers.forEach(clearTimeout);
    runAfter(WAIT.whenStable);
  });
  return () => {
    isCancelled = true;
    timers.forEach(clearTimeout);
  };
}
