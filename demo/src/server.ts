import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { join } from 'node:path';
import { api } from './api/api';

// Answers only the host names in angular.json's `security.allowedHosts`, or in NG_ALLOWED_HOSTS.
const angular = new AngularNodeAppEngine();
const app = express();

app.use('/api', api);
app.use(
  express.static(join(import.meta.dirname, '../browser'), {
    maxAge: '1d',
    index: false,
    redirect: false,
  }),
);
app.use(async (req, res, next) => {
  const response = await angular.handle(req);
  return response ? writeResponseToNodeResponse(response, res) : next();
});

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
