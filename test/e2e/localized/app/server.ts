import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { join } from 'node:path';

const browserDistFolder = join(import.meta.dirname, '../browser');

const app = express();
const angularApp = new AngularNodeAppEngine();

// The generated server mounts these at the root, where an app with a base href does not look.
app.use(
  '/shop',
  express.static(browserDistFolder, { maxAge: '1y', index: false, redirect: false }),
);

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
