// Pages as Angular's server renders them, for the rules that read a page's body.
import { cli, links, page, SITE } from './cli';

export const audit = async (...args) => JSON.parse((await cli('audit', ...args, '--json')).stdout);

export const found = (findings) =>
  findings.map(({ rule, url }) => `${rule} ${url.replace(SITE, '')}`);

/** A paragraph that no other page has. */
export const text = (subject) =>
  `<p>This is all that there is to say about ${subject}, at the length of a real paragraph, with a second clause and then a third one to end it.</p>`;

const withFrame = (body, paths) =>
  `<header><h2>The Lamp Shop, since 1902</h2><nav>${links(...paths)}</nav></header>` +
  `<router-outlet></router-outlet><app-page>${body}</app-page>` +
  '<footer>We deliver to all of Europe within five working days.</footer>';

export function rendered(path, body, options = {}) {
  const { frame = withFrame, context = 'ssr', paths = ['/'], ...head } = options;
  const stamp = context && ` ng-version="21.2.0" ng-server-context="${context}"`;
  return page(path, { ...head, body: `<app-root${stamp}>${frame(body, paths)}</app-root>` });
}

/** A healthy home page, and a page for each body. Each links to all the others. */
export function shop(bodies = {}) {
  const all = { '/': text('the shop'), ...bodies };
  const paths = Object.keys(all);
  return Object.fromEntries(paths.map((path) => [path, rendered(path, all[path], { paths })]));
}

export const sitemap = (...paths) =>
  `<urlset>${paths.map((path) => `<url><loc>${SITE}${path}</loc></url>`).join('')}</urlset>`;

/** Answers each path with the HTML that a function gives for it. */
export const answering =
  (htmlOf, status = 200) =>
  (response, path) =>
    response.writeHead(status, { 'content-type': 'text/html' }).end(htmlOf(path, response.req));
