import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  createWebRequestFromNodeRequest,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { createImageHandler } from 'ngx-seo-head/images';
import { createSeoHandler } from 'ngx-seo-head/server';
import { join } from 'node:path';
import { SEO_OPTIONS } from './seo-options';

const browserDistFolder = join(import.meta.dirname, '../browser');

const app = express();
const angularApp = new AngularNodeAppEngine({ trustProxyHeaders: ['x-forwarded-for'] });

// The build has a robots.txt of its own.
const seo = createSeoHandler({
  ...SEO_OPTIONS,
  baseHref: '/shop/',
  render: (request) => angularApp.handle(request),
  robots: false,
});
app.get(/\/(robots\.txt|sitemap(-\d+)?\.xml)$/, async (req, res, next) => {
  const response = await seo(createWebRequestFromNodeRequest(req));
  return response ? writeResponseToNodeResponse(response, res) : next();
});

// The generated server mounts these at the root, where an app with a base href does not look.
app.use(
  '/shop',
  express.static(browserDistFolder, { maxAge: '1y', index: false, redirect: false }),
);

const cards = createImageHandler({
  ...SEO_OPTIONS,
  baseHref: '/shop/',
  render: (request) => angularApp.handle(request),
});
app.use(async (req, res, next) => {
  const response = await cards(createWebRequestFromNodeRequest(req));
  return response ? writeResponseToNodeResponse(response, res) : next();
});

app.use((req, res, next) => {
  angularApp
    .handle(req)
    .then((response) => (response ? writeResponseToNodeResponse(response, res) : next()))
    .catch(next);
});

if (isMainModule(import.meta.url)) {
  app.listen(Number(process.env['PORT'] || 4315), '127.0.0.1', (error) => {
    if (error) throw error;
  });
}

export const reqHandler = createNodeRequestHandler(app);
