import { createSeoHandler } from 'ngx-seo-head/server';

export const SITE = 'https://shop.example';

/** A handler, the messages of the errors that it reports, and ways to ask it. */
export function handlerOf(options) {
  const errors = [];
  const seo = createSeoHandler({
    siteUrl: SITE,
    onError: ({ message }) => errors.push(message),
    ...options,
  });
  const get = (path = '/sitemap.xml', init = {}) => seo(new Request(new URL(path, SITE), init));
  const text = async (...args) => (await get(...args)).text();
  const listed = async (...args) =>
    ((await text(...args)).match(/(?<=<loc>)[^<]+/g) ?? []).map((url) => url.replace(SITE, ''));
  return { errors, get, text, listed };
}
