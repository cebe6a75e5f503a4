// Builds one large sitemap in memory, and prints what that took. A process of its own for each run.
import { createSeoHandler } from 'ngx-seo-head/server';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { Readable, Writable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { SitemapAndIndexStream, SitemapStream } from 'sitemap';

const SITE = 'https://shop.example';
const [contender, total] = [process.argv[2], Number(process.argv[3])];

/** As from a database: a thousand rows at a time, in no order of their URLs. */
async function* products() {
  for (let n = 0; n < total; n++) {
    if (n % 1000 === 0) await setImmediate();
    yield { url: `/lamps/floor-lamp-${(n * 7919) % total}`, lastmod: `2026-03-${10 + (n % 19)}` };
  }
}

/** Each builds all files, and gives a function that reads the parts back. */
const CONTENDERS = {
  async 'ngx-seo-head'() {
    const seo = createSeoHandler({ siteUrl: SITE, sitemap: { sources: [products] } });
    const index = await (await seo(new Request(`${SITE}/sitemap.xml`))).text();
    return index
      .match(/(?<=<loc>)[^<]+/g)
      .map((url) => async () => (await seo(new Request(url))).text());
  },
  async sitemap() {
    const parts = [];
    const index = new SitemapAndIndexStream({
      limit: 50_000,
      getSitemapStream(n) {
        const stream = new SitemapStream({ hostname: SITE });
        const chunks = [];
        const sink = stream.pipe(
          new Writable({ write: (chunk, _, done) => (chunks.push(chunk), done()) }),
        );
        parts.push(finished(sink).then(() => Buffer.concat(chunks.splice(0))));
        return [`${SITE}/sitemap-${n + 1}.xml`, stream, sink];
      },
    });
    await pipeline(
      Readable.from(products()),
      index,
      new Writable({ write: (_, __, done) => done() }),
    );
    return (await Promise.all(parts)).map((part) => () => part.toString());
  },
};

// Node loads these classes on first use, which a running server is past.
await new Response(new Request(SITE).url).text();

const delay = monitorEventLoopDelay({ resolution: 1 });
delay.enable();
await setTimeout(5);
const start = performance.now();
const parts = await CONTENDERS[contender]();
const seconds = (performance.now() - start) / 1000;
await setTimeout(5);
const measured = {
  seconds,
  blocked: delay.max / 1e6,
  megabytes: process.resourceUsage().maxRSS * 0.001024,
};

let urls = 0;
for (const read of parts) urls += (await read()).split('<url>').length - 1;
console.log(JSON.stringify({ ...measured, urls }));
