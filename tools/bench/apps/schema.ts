import { provideSeo } from 'ngx-seo-head';
import { provideSeoDevtools } from 'ngx-seo-head/devtools';
import { productSchema } from 'ngx-seo-head/schema';
import { start } from './harness';

const jsonLd = productSchema({ name: 'Lamp', offers: { price: 9 } });

// The devtools are asked for as an app would, and a production build must drop them.
start({ providers: [provideSeo({ defaults: { jsonLd } }), provideSeoDevtools()] });
