import type { Context } from '../context';
import type { SiteSetup } from '../site';

/** One way to ship an app. */
export interface HostSetup {
  /** Ends the sentence "The app ships …". */
  description: string;
  matches(context: Context): boolean;
  /** Makes the build able to take the library. After `false`, nothing else is changed. */
  prepareBuild?(context: Context): boolean;
  /** For a host whose build is not set up in angular.json. */
  turnOnLazyBuild?: (context: Context) => void;
  /** Sees that its server will render the site's pages, or says what that still needs. */
  prepareServer?: (context: Context, site: SiteSetup) => void;
  /** Sees that crawlers get the heads, robots.txt and a sitemap, or says how they can. */
  serveSiteFiles(context: Context, site: SiteSetup): void;
  /**
   * Sees that cards are drawn, and tells whether they will be. `areNamed` is whether pages will
   * then name them. A host that can't draw has no such method.
   */
  serveCards?(context: Context, site: SiteSetup, areNamed: boolean): boolean;
}
