import { rankOf, Tier, type Rank } from 'ngx-seo-head/internal';
import type { Page } from './page';
import type { SourceReader } from './source-reader';
import { Voice } from './voice';

/** The order within one route. As in plain Angular, other code has the last word over `Route.title`. */
export enum InRoute {
  Title,
  OtherCode,
  Data,
  FirstOwner,
}

/** The sources that follow from a page's URL. */
export class PageSources {
  readonly config = new Voice();
  readonly #reader: SourceReader;
  readonly routes: { title: Voice | undefined; data: Voice[] }[];

  /** Whether `Route.title` holds text or keys. With a strategy of the app's, its title tells. */
  titles: 'text' | 'keys' | undefined;
  /** That strategy has had its time. If it has written nothing, `Route.title` shows, unless it looks like a key. */
  isSettled = false;

  constructor(
    readonly page: Page,
    reader: SourceReader,
  ) {
    this.#reader = reader;
    if (page.path) this.findConfig();
    this.routes = page.routes.map((route, depth) => {
      const { name, title, data } = route;
      const voice = (given: unknown, rank: Rank): Voice =>
        new Voice(reader.configured(() => given, { name, rank }, route));
      return {
        title: title ? voice({ title }, rankOf(Tier.Route, depth, InRoute.Title)) : undefined,
        data: data.map((given) => voice(given, rankOf(Tier.Route, depth, InRoute.Data))),
      };
    });
    if (!page.hasOwnStrategy || this.titledDepth < 0) this.titles = 'text';
  }

  findConfig(): void {
    this.config.replace(this.#reader.pathConfig(this.page.segments, rankOf(Tier.Path)));
  }

  /** The depth of the route whose title Angular would choose, or -1. */
  get titledDepth(): number {
    return this.routes.map(({ title }) => !!title).lastIndexOf(true);
  }

  get showsTitles(): boolean {
    if (this.titles) return this.titles === 'text';
    // Angular doesn't know of translations that `fetch` or `import` is still loading.
    return (
      this.isSettled && !/^[\w-]+([._][\w-]+)+$/.test(this.page.routes[this.titledDepth].title!)
    );
  }
}
