import { indexHtml, startApp, view } from '../../../../test/support/app';
import { provideSeo, withTranslation } from 'ngx-seo-head';

const untranslated = withTranslation(() => () => '');

// Until the head is written, the document has `Route.title`, for code that reads it from `Title`.
it.each([
  ['is not translated yet', '', '', [untranslated], undefined],
  ['is not translated yet', '<title>Static</title>', '', [untranslated], 'Static'],
  ['is removed', '', '<ngx-seo [title]="false" />', [], undefined],
  ['is overridden', '<title>Static</title>', '<ngx-seo title="Static" />', [], 'Static'],
])('sends no route title that %s, from "%s"', async (_, index, template, features, title) => {
  const app = await startApp({
    html: indexHtml(index),
    routes: [{ path: '', component: view(template), title: 'nav.cart' }],
    providers: [provideSeo({}, ...features)],
  });
  expect(app.one('title')).toBe(title);
  expect(app.html()).not.toContain('nav.cart');
});
