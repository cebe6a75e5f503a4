import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { AsyncLocalStorage } from 'node:async_hooks';
import { join } from 'node:path';
import { api } from './api';

const PORT = Number(process.env['PORT'] || 4319);
const angular = new AngularNodeAppEngine();

// A request for a page says in `X-Api` how the API treats it. The CMS is that API too.
const apiState = new AsyncLocalStorage<string>();
const send = fetch;
globalThis.fetch = (url, init) => {
  const { pathname, search } = new URL(`${url}`);
  const headers = { 'X-Api': apiState.getStore() ?? '' };
  return send(`http://127.0.0.1:${PORT}${pathname}${search}`, { ...init, headers });
};

const app = express()
  .use(api)
  .use(express.static(join(import.meta.dirname, '../browser'), { index: false }))
  .use(async (req, res, next) => {
    const response = await apiState.run(req.get('X-Api') ?? '', () => angular.handle(req));
    return response ? writeResponseToNodeResponse(response, res) : next();
  });

if (isMainModule(import.meta.url)) app.listen(PORT, '127.0.0.1');

export const reqHandler = createNodeRequestHandler(app);
