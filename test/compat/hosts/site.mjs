// The site that each host serves: a front page with no title of its own, and one with a title.
import assert from 'node:assert/strict';
import { parse } from 'parse5';

export const SITE = 'https://shop.example';

export function ngAdd(app, ...flags) {
  return app.npx(['ng', 'add', 'ngx-seo-head', '--site-url', SITE, ...flags], { nice: true });
}

/** The values of a head's titles, canonicals and metas, by name. A list shows up a double. */
export function headOf(html) {
  const child = (node, name) => node.childNodes.find(({ tagName }) => tagName === name);
  const head = {};
  for (const { tagName, attrs, childNodes } of child(child(parse(html), 'html'), 'head')
    .childNodes) {
    if (!tagName) continue;
    const tag = Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
    const key = tag.name ?? tag.property ?? tag.rel ?? tagName;
    (head[key] ??= []).push(tag.content ?? tag.href ?? childNodes[0]?.value);
  }
  return head;
}

/** `read` gives the text at a path. */
export async function assertHeads(read, { hasCards = false } = {}) {
  const pages = [
    ['/', 'Shop', undefined],
    ['/about', 'About us', ['Who makes the lamps.']],
  ];
  for (const [path, title, description] of pages) {
    const head = headOf(await read(path));
    assert.deepEqual(
      [head.title, head['og:title'], head.description, head.canonical, !!head['og:image']],
      [[title], [title], description, [SITE + path], hasCards],
    );
  }
}

export async function assertSiteFiles(read) {
  const listed = [...(await read('/sitemap.xml')).matchAll(/<loc>(.*?)</g)].map(([, url]) => url);
  assert.deepEqual(listed.sort(), [`${SITE}/`, `${SITE}/about`]);
  assert.ok((await read('/robots.txt')).includes(`Sitemap: ${SITE}/sitemap.xml`));
}

/** Reads paths from an origin, and fails on any status but 200. */
export function readerOf(origin, send = fetch) {
  return async (path) => {
    const response = await send(new Request(origin + path));
    const text = await response.text();
    assert.equal(response.status, 200, `${path}: ${text}`);
    return text;
  };
}
