// A Cloudflare Worker whose sitemap has another URL after each build.
import { createSeoHandler } from '../../../dist/fesm2022/ngx-seo-head-server.mjs';

let builds = 0;

async function pages() {
  const build = ++builds;
  // Outlasts the response, as a request to an API does.
  await new Promise((resolve) => setTimeout(resolve, 50));
  return [`/build/${build}`];
}

export default {
  fetch: (request, { PASSES_CONTEXT }, context) =>
    handlerFor(PASSES_CONTEXT)(request, PASSES_CONTEXT ? context : undefined),
};

let seo;

/** With the context, `maxTime` is so long that only `waitUntil` can refresh the sitemap. */
function handlerFor(passesContext) {
  return (seo ??= createSeoHandler({
    siteUrl: 'https://shop.example',
    onError: () => undefined,
    sitemap: { sources: [pages], maxAge: 0.1, maxTime: passesContext ? 600 : 1 },
  }));
}
