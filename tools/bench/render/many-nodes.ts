import { provideSeo, provideSeoMetaRouting, withSchemaGraph } from 'ngx-seo-head';
import { SITE } from '../apps/page';
import { options } from '../apps/seo';
import { renderer } from './app';

declare const process: { env: Record<string, string | undefined> };

const jsonLd = Array.from({ length: Number(process.env['NODES']) }, (_, n) => ({
  '@type': 'Thing',
  '@id': `${SITE}/things/${n}`,
  name: `Thing ${n}`,
}));
const features = process.env['GRAPH']
  ? [withSchemaGraph({ owner: { '@type': 'Organization', name: 'Shop' } })]
  : [];

export default renderer({
  providers: [provideSeo(options, ...features), provideSeoMetaRouting()],
  data: () => ({ seo: { jsonLd } }),
});
