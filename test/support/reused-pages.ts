// A product page for each way to set fields that the manual teaches. The router reuses it for each product.
import { view } from './app';
import { inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute } from '@angular/router';
import { bindSeo, injectSeo, LinkService, SeoMetaService } from 'ngx-seo-head';
import { map } from 'rxjs';

export const everyField = (id) => ({
  title: id,
  titleTemplate: `%s – ${id}`,
  description: `About ${id}`,
  keywords: [id, 'lamp'],
  authors: [`${id} maker`],
  locale: id === 'oak' ? 'ar-EG' : 'fr-FR',
  dir: 'locale',
  status: id === 'oak' ? 410 : 200,
  canonicalUrl: `/lamps/${id}`,
  keepQuery: id === 'oak' ? ['page'] : [],
  robots: id === 'oak' ? { index: false, noarchive: true } : { maxSnippet: 50 },
  alternates: { [id === 'oak' ? 'de' : 'it']: `/x/${id}` },
  slugs: { en: id, de: `${id}-de` },
  ogTitle: `og ${id}`,
  ogDescription: `og about ${id}`,
  ogUrl: `/og/${id}`,
  ogImage: id === 'oak' ? [`/${id}-1.png`, `/${id}-2.png`] : undefined,
  image: `/${id}.png`,
  imageAlt: `${id} lit`,
  ogVideo: `/${id}.mp4`,
  ogAudio: `/${id}.mp3`,
  ogType: `product.${id}`,
  ogSiteName: `${id} shop`,
  article: id === 'oak' ? { section: id, tags: [id] } : { authors: id },
  twitterCard: 'summary',
  twitterSite: id,
  twitterCreator: id,
  twitterTitle: `x ${id}`,
  twitterDescription: `x about ${id}`,
  twitterImage: `/x-${id}.png`,
  twitterImageAlt: `x ${id} lit`,
  jsonLd: [
    { '@type': 'Product', name: id },
    { '@id': `#${id}`, '@type': 'Brand' },
  ],
  meta: [{ name: `${id}-finish`, content: id }],
  link: [{ rel: 'preload', as: 'image', href: `/${id}.png` }],
  headTags: [{ type: 'meta', tagId: id, attrs: { name: 'sku', content: id } }],
});

/** `bare` names each field, and has none. */
const fieldsOf = (id) =>
  id === 'bare'
    ? Object.fromEntries(Object.keys(everyField(id)).map((name) => [name, undefined]))
    : everyField(id);

const fields$ = () => inject(ActivatedRoute).params.pipe(map(({ id }) => fieldsOf(id)));
const onEach = (use) => void fields$().subscribe(use);
const calling = (setUp) => ({ component: view('', setUp) });
const inputs = Object.keys(everyField('')).map((name) => `[${name}]="fields().${name}"`);
const FOR_ALL_PATHS = {
  ogType: 'product',
  jsonLd: { '@type': 'Store' },
  link: [{ rel: 'license', href: '/terms' }],
};

/** @param later Takes a reply, which comes when the history says so. */
const ways = (later) => ({
  inputs: {
    component: view(`<ngx-seo ${inputs.join(' ')} />`, () => ({ fields: toSignal(fields$()) })),
  },
  'async-pipe': {
    component: view('<ngx-seo [data]="fields$ | async" />', () => ({ fields$: fields$() })),
  },
  bound: calling(() => bindSeo(toSignal(fields$()))),
  'route-function': { ...calling(undefined), data: { seo: ({ params }) => fieldsOf(params.id) } },
  resolver: { ...calling(undefined), resolve: { seo: async ({ params }) => fieldsOf(params.id) } },
  config: calling(undefined),
  apply: calling((seo = injectSeo()) => onEach(seo.applyRouteMeta)),
  patch: calling((seo = injectSeo()) => {
    seo.patch(FOR_ALL_PATHS);
    onEach(seo.patch);
  }),
  'patch-later': calling((seo = injectSeo()) => {
    // A path whose reply never comes has fewer patches, so what all share has its own handle.
    injectSeo().applyRouteMeta(FOR_ALL_PATHS);
    let latest;
    onEach((fields) => {
      const request = (latest = {});
      seo.patch(fieldsOf('bare'));
      later(() => request === latest && seo.patch(fields));
    });
  }),
  'patch-by-field': calling((seo = injectSeo()) =>
    onEach((fields) => Object.entries(fields).forEach(([name, it]) => seo.patch({ [name]: it }))),
  ),
  service: calling((seo = inject(SeoMetaService)) => onEach((fields) => seo.patch(fields))),
  links: calling((links = inject(LinkService)) =>
    onEach(({ canonicalUrl, robots, alternates }) => {
      links.setCanonicalTag(canonicalUrl);
      links.setRobots(robots);
      links.setAlternates(alternates);
    }),
  ),
});

const IDS = ['oak', 'ash', 'bare'];

export const reusedRoutes = (later) =>
  Object.entries(ways(later)).map(([name, route]) => ({ path: `${name}/:id`, ...route }));

export const reusedPathConfig = Object.fromEntries(
  IDS.map((id) => [`/config/${id}`, fieldsOf(id)]),
);

/** The URLs of each page. */
export const reusedPages = Object.keys(ways()).map((name) => IDS.map((id) => `/${name}/${id}`));

/** The same, and each with a matrix parameter, for which the router emits `params` again. */
export const withMatrixParameters = (urls) => urls.flatMap((url) => [url, `${url};color=red`]);
