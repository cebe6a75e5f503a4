import { cpSync } from 'node:fs';
import { checkout } from '../support/folder.mjs';
import { fileWith } from '../support/sources.mjs';

/** Routes the app to `test/compat/pages`, and adds the optional features to what `ng add` wrote. */
export function addPages(app, { hasOwnStrategy }) {
  const providers = fileWith(app, 'provideSeoMetaRouting()');
  const routes = fileWith(app, 'Routes = []');
  const prepend = (file, code) => app.write(file, `${code}\n${app.read(file)}`);

  app.write(fileWith(app, '<router-outlet'), '<router-outlet />');
  app.replace(routes, 'Routes = []', 'Routes = pages');
  prepend(routes, `import { pages } from './pages/routes';`);

  app.replace(
    providers,
    'provideSeo(seoOptions,',
    'provideSeo(seoOptions, withTitleAnnouncements(),',
  );
  prepend(providers, `import { withTitleAnnouncements } from 'ngx-seo-head/a11y';`);

  // One page is prerendered, and the others are rendered for each request.
  const serverRoutes = 'src/app/app.routes.server.ts';
  app.replace(serverRoutes, 'RenderMode.Prerender', 'RenderMode.Server');
  app.replace(serverRoutes, '= [', `= [{ path: 'about', renderMode: RenderMode.Prerender },`);

  cpSync(checkout.path('test/compat/pages'), app.path('src/app/pages'), { recursive: true });
  cpSync(checkout.path('demo/public/social/shop.jpg'), app.path('public/card.jpg'));
  app.write('public/offer.json', JSON.stringify({ title: 'Offer', description: 'Over HTTP.' }));

  if (!hasOwnStrategy) return;
  app.replace('src/app/pages/routes.ts', `title: 'About us'`, `title: 'nav.about'`);
  app.replace(
    providers,
    'provideSeoDevtools()',
    'provideSeoDevtools(), { provide: TitleStrategy, useClass: WordTitleStrategy }',
  );
  prepend(providers, `import { TitleStrategy } from '@angular/router';`);
  prepend(providers, `import { WordTitleStrategy } from './pages/word-title-strategy';`);
}

/** Adds the manual's recipes that load data, below `/recipes`, its unit test and a staging host. */
export function addRecipes(app) {
  cpSync(checkout.path('docs/examples/loading'), app.path('src/app/loading'), { recursive: true });
  cpSync(checkout.path('test/compat/recipe-routes.ts'), app.path('src/app/loading/all.ts'));
  app.replace(
    'src/app/pages/routes.ts',
    `{ path: '**'`,
    `{ path: 'recipes', loadChildren: () => import('../loading/all') },\n  { path: '**'`,
  );
  app.replace(
    'src/app/seo.options.ts',
    'siteUrl:',
    `noindexHosts: ['staging.shop.example'],\n  siteUrl:`,
  );

  const router = fileWith(app, 'provideRouter(routes)', 'forRoot(routes)');
  const withInputs = app
    .read(router)
    .replace('forRoot(routes)', 'forRoot(routes, { bindToComponentInputs: true })')
    .replace('provideRouter(routes)', 'provideRouter(routes, withComponentInputBinding())')
    .replace('{ provideRouter }', '{ provideRouter, withComponentInputBinding }');
  app.write(router, withInputs);
}
