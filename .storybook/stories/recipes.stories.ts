import { provideRouter, RouterOutlet } from '@angular/router';
import type { Meta, StoryObj } from '@storybook/angular';
import {
  provideSeo,
  provideSeoMeta,
  provideSeoMetaRouting,
  seoConfig,
  withLocales,
} from 'ngx-seo-head';
import { AsyncPage } from './pages/async-page';
import { NestedPage } from './pages/nested-page';
import { ServicePage } from './pages/service-page';
import { PlainPage, Shell } from './pages/shell';
import { appAt, LAMPS, SHOP, showPage, SITE } from './support/shop';

const meta: Meta = { title: 'Recipes' };
export default meta;

function showLinks(...paths: string[]): StoryObj['render'] {
  return () => ({
    template: '<story-shell [paths]="paths" />',
    props: { paths },
    moduleMetadata: { imports: [Shell] },
  });
}

export const AsyncData: StoryObj = {
  decorators: [appAt('/lamps/featured', provideSeo(SHOP))],
  render: showPage(AsyncPage),
};

export const ServiceInjection: StoryObj = {
  decorators: [appAt('/lamps/dune', provideSeo(SHOP))],
  render: showPage(ServicePage),
};

const byPath = seoConfig()
  .page('/about', { title: 'About us', description: 'A small workshop that makes lamps.' })
  .group('/lamps', { image: '/social/three-lamps.jpg' }, (lamps) =>
    lamps.page(':slug', { title: 'A lamp' }).page('heron', LAMPS.heron),
  )
  .page('/account/**', { title: 'Your account', robots: 'noindex' })
  .build();

export const PathConfig: StoryObj = {
  decorators: [
    appAt(
      '/about',
      provideSeo(SHOP),
      provideSeoMeta(byPath),
      provideRouter([{ path: '**', component: PlainPage }]),
    ),
  ],
  render: showLinks('/about', '/lamps/heron', '/lamps/moon', '/account/orders/7'),
};

export const NestedOverrides: StoryObj = {
  decorators: [
    appAt(
      '/lamps/heron',
      provideSeo(SHOP),
      provideSeoMetaRouting(),
      provideRouter([
        {
          path: 'lamps',
          data: { seo: { title: 'All lamps', image: '/social/three-lamps.jpg' } },
          children: [{ path: ':slug', component: NestedPage }],
        },
      ]),
    ),
  ],
  render: () => ({ template: '<router-outlet />', moduleMetadata: { imports: [RouterOutlet] } }),
};

export const Languages: StoryObj = {
  decorators: [
    appAt(
      '/de/lamps/heron',
      provideSeo(SHOP, withLocales({ en: SITE, de: `${SITE}/de`, 'x-default': SITE })),
      provideSeoMeta({
        '/lamps/heron': { ...LAMPS.heron, locale: 'en-GB' },
        '/de/lamps/heron': {
          title: 'Stehleuchte Heron',
          description: 'Ein schlanker Messingbogen auf einem Marmorfuß.',
          image: LAMPS.heron.image,
          locale: 'de-DE',
        },
      }),
      provideRouter([{ path: '**', component: PlainPage }]),
    ),
  ],
  render: showLinks('/lamps/heron', '/de/lamps/heron'),
};
