import { RobotsTxt, type CrawledPage } from 'ngx-seo-head/internal/site';
import type { ReadSite } from '../read/options';
import { Mentions } from './mentions';
import type { Report } from './site-rules';

/** They fetch the images of link previews, and a robots.txt may give each its own rules. */
const CRAWLERS = ['Twitterbot', 'facebookexternalhit'];

/** Reports each social image of the site that robots.txt keeps from a link preview. */
export function checkBlockedImages(
  { robots, root }: ReadSite,
  pages: Pick<CrawledPage, 'url' | 'images'>[],
  report: Report,
): void {
  if (!robots) return;
  const origin = new URL('/', root).href;
  const told = new Set<string>();
  for (const crawler of CRAWLERS) {
    const rules = new RobotsTxt(robots.text, undefined, crawler.toLowerCase());
    const mentions = new Mentions();
    // A page that is blocked itself, as on a staging server, has no preview to lose.
    for (const { url, images } of pages) if (!rules.blocks(url)) mentions.add(images, url);
    mentions.forEach((urls, image) => {
      const rule = image.startsWith(origin) && !told.has(image) && rules.blockingRule(image);
      if (!rule) return;
      told.add(image);
      report(
        'image-blocked',
        urls,
        `"${rule}" in robots.txt blocks ${crawler} from the image ${image}, so link previews lack it. Add a longer Allow rule for the image.`,
      );
    });
  }
}
