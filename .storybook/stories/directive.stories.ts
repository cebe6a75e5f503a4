import { provideRouter } from '@angular/router';
import type { Meta, StoryObj } from '@storybook/angular';
import { provideSeo, SeoDirective, type RouteSeoMeta } from 'ngx-seo-head';
import { PlainPage, Shell } from './pages/shell';
import { appAt, LAMPS, SHOP } from './support/shop';

const meta: Meta = { title: 'Directive' };
export default meta;

const about: RouteSeoMeta = {
  title: 'About us',
  description: 'A small workshop that makes lamps.',
};
const lamp: RouteSeoMeta = (route) => LAMPS[route.params['slug'] as keyof typeof LAMPS];

export const RouteData: StoryObj = {
  decorators: [
    appAt(
      '/lamps/dune',
      provideSeo(SHOP),
      provideRouter([
        { path: '', component: PlainPage },
        { path: 'about', component: PlainPage, data: { seo: about } },
        { path: 'lamps/:slug', component: PlainPage, data: { seo: lamp } },
        { path: 'cart', component: PlainPage, title: 'Cart', data: { robots: 'noindex' } },
      ]),
    ),
  ],
  render: () => ({
    template: `<story-shell appSeo [paths]="['/', '/about', '/lamps/dune', '/lamps/heron', '/cart']" />`,
    moduleMetadata: { imports: [SeoDirective, Shell] },
  }),
};
