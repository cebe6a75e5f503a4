import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  createWebRequestFromNodeRequest,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { createImageHandler } from 'ngx-seo-head/images';
import { createSeoHandler, SitemapEntry } from 'ngx-seo-head/server';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { api } from './api/api';
import { lamps } from './api/lamps';
import { linkTo } from './app/paths';
import { seoOptions } from './app/seo.options';
import { mendUrl, sendErrorStatus } from './bad-requests';

// Answers only the host names in angular.json's `security.allowedHosts`, or in NG_ALLOWED_HOSTS.
const angular = new AngularNodeAppEngine({
  // With a proxy's header that is not listed here, Angular sends the empty app.
  trustProxyHeaders: ['x-forwarded-for', 'x-forwarded-host', 'x-forwarded-proto'],
});
const app = express();
const built = join(import.meta.dirname, '../browser');

// The other pages are found by their links.
const seo = createSeoHandler({
  ...seoOptions,
  render: (request) => angular.handle(request),
  sitemap: { sources: [lampPages], discover: true },
});

const cards = createImageHandler({
  ...seoOptions,
  render: (request) => angular.handle(request),
  color: '#21302d',
  // `ng serve` keeps its build in memory.
  logo: join(existsSync(built) ? built : 'demo/public', 'favicon.svg'),
});

function lampPages(): SitemapEntry[] {
  return lamps.flatMap(({ id, slugs }) => {
    const [en, de] = [linkTo('lamp', 'en', slugs), linkTo('lamp', 'de', slugs)];
    const alternates = { en, de, 'x-default': en };
    return [en, de].map((url) => ({ url, alternates, images: [`/social/${id}.jpg`] }));
  });
}

app.use(mendUrl);
app.use('/api', api);
app.get(/\/(robots\.txt|sitemap(-\d+)?\.xml)$/, async (req, res, next) => {
  const response = await seo(createWebRequestFromNodeRequest(req));
  return response ? writeResponseToNodeResponse(response, res) : next();
});
app.use(express.static(built, { maxAge: '1d', index: false, redirect: false }));
app.get(/\/social\/.+\.(png|jpg)$/, async (req, res, next) => {
  const response = await cards(createWebRequestFromNodeRequest(req));
  return response ? writeResponseToNodeResponse(response, res) : next();
});
app.use(async (req, res, next) => {
  const response = await angular.handle(req);
  return response ? writeResponseToNodeResponse(response, res) : next();
});
app.use(sendErrorStatus);

if (isMainModule(import.meta.url)) {
  const host = process.env['HOST'] || '127.0.0.1';
  const port = Number(process.env['PORT'] || 4000);
  app.listen(port, host, (error) => {
    if (error) throw error;
    console.log(`The shop is at http://${host}:${port}`);
  });
}

/** The CLI calls this under `ng serve` and while it prerenders, so the API answers there too. */
export const reqHandler = createNodeRequestHandler(app);
