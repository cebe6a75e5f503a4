import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  createWebRequestFromNodeRequest,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { createSeoHandler } from 'ngx-seo-head/server';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { api } from './api';
import { ARTICLES, GUIDES, LAMPS } from './content';
import { CLIENT_PATH, releaseNamed, SITE } from './release';

const release = releaseNamed(process.env['RELEASE']);
const isFaulty = release === 'faulty';
const angular = new AngularNodeAppEngine();

const paths = [
  ...['/', '/lamps', '/gallery', '/contact', '/ja', '/care', '/stores', '/bulbs'],
  ...LAMPS.map(({ slug }) => `/lamps/${slug}`),
  ...Object.keys(GUIDES),
  ...Object.keys(ARTICLES).map((path) => `/${path}`),
].filter((path) => !isFaulty || path !== '/help/returns');

const rules = isFaulty ? [{ userAgent: '*', disallow: ['/*.js$'] }] : undefined;
const seo = createSeoHandler({
  siteUrl: SITE,
  render: (request) => angular.handle(request),
  sitemap: { sources: [() => paths] },
  robots: release === 'catch-all' ? false : { rules },
});

const app = express()
  .use('/api', api)
  .get('/products', (_, res) => res.redirect(301, '/lamps'))
  .get(['/robots.txt', '/sitemap.xml'], async (req, res, next) => {
    const response = await seo(createWebRequestFromNodeRequest(req));
    return response ? writeResponseToNodeResponse(response, res) : next();
  })
  .use(express.static(join(import.meta.dirname, '../browser'), { index: false }))
  .use(async (req, res, next) => {
    // A build fixes the render mode of each path, so this page borrows that of another. What Angular
    // sends for `RenderMode.Client` doesn't depend on the path.
    if (isFaulty && req.path === '/offers') req.originalUrl = `/${CLIENT_PATH}`;
    // Tells the browser which release to start.
    res.cookie('release', release);
    const response = await angular.handle(req);
    return response ? writeResponseToNodeResponse(response, res) : next();
  });

if (isMainModule(import.meta.url)) {
  const server = app.listen(Number(process.env['PORT'] ?? 0), '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
}

export const reqHandler = createNodeRequestHandler(app);
