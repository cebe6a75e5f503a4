import { normalUrl } from 'ngx-seo-head/internal';
import { byUrl, withoutSlash } from 'ngx-seo-head/internal/site';
import { readHosting } from '../read/hosts/hosting';
import { encodePath } from '../read/page-files';
import type { Changes } from '../write-files';
import { ORIGINAL, type App, type Build } from './build';
import type { Drafted, DraftedPage, Remark } from './drafted';
import { isNoindexTag } from './fallback-head';
import { harmOf, hostWarnings } from './host-advice';
import { withFlags, type HostFlags, type SnapshotHosting } from './host-flags';
import { readSnapshot, type Head } from './index-page';
import { updatedServiceWorker } from './service-worker';
import { writeBuild } from './write-build';

export type { Drafted, Remark };

export interface Published {
  written: Drafted[];
  /** The pages that have their head from the last run. */
  kept: Drafted[];
  leftOut: Remark[];
  warnings: Remark[];
}

export interface Choice {
  isWanted(url: string): boolean;
  /** Whether the last run's file for a URL stays, if this run has none. */
  keepsEarlier(url: string): boolean;
}

/** Holds the pages until all are known, so that a run that is stopped changes nothing. */
export class Draft {
  readonly #host: SnapshotHosting;
  /** By their files. */
  readonly #pages = new Map<string, DraftedPage>();

  constructor(
    private readonly build: Build,
    flags: HostFlags = {},
  ) {
    this.#host = withFlags(readHosting(build.folder), flags);
  }

  add({ url, file, to }: Drafted, shown: Head | undefined): void {
    const other = this.#pages.get(file);
    // `/a` and `/a/` have one file. Which of them comes first must not matter.
    if (other && other.url < url) return;
    // A shown page also holds its links and its text.
    const head = shown && {
      tags: shown.tags,
      lang: shown.lang,
      dir: shown.dir,
      handover: shown.handover,
    };
    this.#pages.set(file, { url, file, to, head });
  }

  /** Puts the pages in the build, in place of an earlier run's. With none it changes nothing. */
  publish(choice: Choice): Published {
    const { build } = this;
    const fresh = new Set([...this.#pages.values()].filter(({ url }) => choice.isWanted(url)));
    const all = [...fresh, ...this.#earlierPages(choice)].sort(byUrl);
    const harm = harmOf(build, this.#host, all);
    const pages = all.filter((page) => !harm(page));
    if (pages.length) writeBuild(build.folder, this.#changesFor(pages));

    const drafted = ({ head, ...page }: DraftedPage): Drafted => page;
    return {
      written: pages.filter((page) => fresh.has(page)).map(drafted),
      kept: pages.filter((page) => !fresh.has(page)).map(drafted),
      leftOut: all.filter(harm).map((page) => ({ url: page.url, message: harm(page)! })),
      warnings: pages.length ? hostWarnings(build, this.#host, pages) : [],
    };
  }

  /** Only their heads are kept, as their files may name the scripts of an older build. */
  #earlierPages({ isWanted, keepsEarlier }: Choice): DraftedPage[] {
    const { build } = this;
    return [...build.earlier].flatMap((file) => {
      if (this.#pages.has(file) || !file.endsWith('index.html')) return [];
      const folder = normalUrl(build.root + encodePath(file.slice(0, -'index.html'.length)));
      const spellings = build.appWithIndex(file) ? [folder] : [withoutSlash(folder), folder];
      const url = spellings.find((one) => build.appAt(one) && isWanted(one) && keepsEarlier(one));
      const page = url && readSnapshot(build.read(file), url);
      return page ? { url, file, ...page } : [];
    });
  }

  #changesFor(pages: DraftedPage[]): Changes {
    const { build } = this;
    const texts = new Map<string, string>();
    for (const { prefix, index } of build.apps) {
      texts.set(prefix + ORIGINAL, index.text).set(`${prefix}index.html`, index.text);
      if (this.#host.fallback !== 'index.html' && !build.has(`${prefix}404.html`))
        texts.set(`${prefix}404.html`, index.withoutPage());
    }
    for (const [name, text] of build.folderIndexes(pages.map(({ file }) => file)))
      texts.set(name, text);
    for (const page of pages) texts.set(page.file, this.#render(page, pages));
    for (const app of build.apps) this.#updateServiceWorker(app, texts);

    const stale = [...build.earlier].filter((name) => !texts.has(name));
    return new Map<string, string | null>([
      ...stale.map((name): [string, null] => [name, null]),
      ...texts,
    ]);
  }

  #render({ url, file, to, head }: DraftedPage, pages: DraftedPage[]): string {
    const { index } = this.build.appAt(url)!;
    const { origin, pathname } = new URL(url);
    // A path alone also works on a preview of the site.
    const target =
      to?.startsWith(`${origin}/`) && !to.startsWith(`${origin}//`) ? to.slice(origin.length) : to;
    const { fallback = 'index.html' } = this.#host;
    if (fallback !== 'index.html' || !this.build.appWithIndex(file))
      return index.with(head, target);
    const isSiteHidden = pages.every((page) => page.head?.tags.some(isNoindexTag) ?? true);
    return index.asFallback(head, { path: pathname, redirect: target, isSiteHidden });
  }

  #updateServiceWorker({ prefix }: App, texts: Map<string, string>): void {
    const name = `${prefix}ngsw.json`;
    if (!this.build.has(name)) return;
    const textOf = (file: string): string => texts.get(prefix + file)!;
    const manifest = updatedServiceWorker(name, this.build.read(name), textOf);
    if (manifest) texts.set(name, manifest);
  }
}
