import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';

/** Builds a second app, `classic`, with the first one's pages and a `CommonEngine` server. */
export function buildCommonEngineApp(app) {
  const src = 'projects/classic/src';
  app.npx(['ng', 'generate', 'application', 'classic', '--ssr', '--defaults', '--skip-install']);
  assert.match(app.read(`${src}/server.ts`), /new CommonEngine\(/);
  app.npx([
    'ng',
    'add',
    'ngx-seo-head',
    '--project',
    'classic',
    '--site-url',
    'https://shop.example',
    '--social-images',
  ]);

  cpSync(app.path('src/app/pages'), app.path(`${src}/app/pages`), { recursive: true });
  app.write(`${src}/app/app.component.html`, '<router-outlet />');
  app.write(`${src}/app/app.routes.ts`, `export { pages as routes } from './pages/routes';`);
  const build = ['ng', 'build', 'classic', '--configuration', 'development', '--prerender=false'];
  assert.doesNotMatch(app.npx(build, { nice: true }), /WARNING/);
}
