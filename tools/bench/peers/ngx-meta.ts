import { inject } from '@angular/core';
import {
  NgxMetaService,
  provideNgxMetaCore,
  withNgxMetaBaseUrl,
  withNgxMetaDefaults,
} from '@davidlj95/ngx-meta/core';
import { provideNgxMetaJsonLd } from '@davidlj95/ngx-meta/json-ld';
import { provideNgxMetaOpenGraph } from '@davidlj95/ngx-meta/open-graph';
import { provideNgxMetaRouting } from '@davidlj95/ngx-meta/routing';
import { provideNgxMetaStandard } from '@davidlj95/ngx-meta/standard';
import { provideNgxMetaTwitterCard } from '@davidlj95/ngx-meta/twitter-card';
import { page, SITE, start } from '../apps/harness';

start({
  providers: [
    provideNgxMetaCore(
      withNgxMetaBaseUrl(SITE),
      withNgxMetaDefaults({
        openGraph: { type: 'website', siteName: 'Shop' },
        twitterCard: { card: 'summary_large_image', site: { username: '@shop' } },
      }),
    ),
    provideNgxMetaRouting(),
    provideNgxMetaStandard(),
    provideNgxMetaOpenGraph(),
    provideNgxMetaTwitterCard(),
    provideNgxMetaJsonLd(),
  ],
  steps: () => {
    const meta = inject(NgxMetaService);
    return {
      update: (n) => {
        const { title, description, path, image, jsonLd } = page(n);
        // Its title formatter would shape the social titles too.
        const standard = { title: `${title} | Shop` };
        meta.set({
          title,
          standard,
          description,
          canonicalUrl: path,
          image: { url: SITE + image },
          jsonLd,
        });
      },
    };
  },
});
