// Crawls a shop whose every page has 250 filter links, and prints what that took.
import { createSeoHandler } from 'ngx-seo-head/server';

const SITE = 'https://shop.example';
const total = Number(process.argv[2]);
let renders = 0;

function render({ url }) {
  renders++;
  const { pathname } = new URL(url);
  const id = Number(pathname.slice('/lamps/'.length));
  const lamps = Array.from({ length: 10 }, (_, n) => id * 10 + n + 1).filter((n) => n < total);
  const links = [
    ...lamps.map((n) => `/lamps/${n}`),
    ...Array.from({ length: 250 }, (_, n) => `${pathname}?filter=${n}`),
  ];
  const body = links.map((href) => `<a href="${href}">Link</a>`).join('');
  return new Response(`<!doctype html><link rel="canonical" href="${SITE}${pathname}">${body}`);
}

const start = performance.now();
const seo = createSeoHandler({ siteUrl: SITE, render });
const xml = await (await seo(new Request(`${SITE}/sitemap.xml`))).text();
console.log(
  JSON.stringify({
    seconds: (performance.now() - start) / 1000,
    megabytes: process.resourceUsage().maxRSS * 0.001024,
    urls: xml.split('<url>').length - 1,
    renders,
  }),
);
