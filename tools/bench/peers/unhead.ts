import { createHead } from 'unhead/client';
import { CanonicalPlugin, InferSeoMetaPlugin, TemplateParamsPlugin } from 'unhead/plugins';
import { start } from '../apps/harness';
import { page, SITE } from '../apps/page';

start({
  steps: () => {
    const head = createHead({
      plugins: [
        CanonicalPlugin({ canonicalHost: SITE }),
        TemplateParamsPlugin,
        InferSeoMetaPlugin({ ogTitle: (title = '') => title.replace(' | Shop', '') }),
      ],
    });
    head.push({
      titleTemplate: '%s | Shop',
      meta: [
        { property: 'og:type', content: 'website' },
        { property: 'og:site_name', content: 'Shop' },
        { name: 'twitter:site', content: '@shop' },
      ],
    });
    const entry = head.push({});
    return {
      update: (n) => {
        const { title, description, path, image, jsonLd } = page(n);
        entry.patch({
          title,
          link: [{ rel: 'canonical', href: path }],
          meta: [
            { name: 'description', content: description },
            { property: 'og:url', content: path },
            { property: 'og:image', content: image },
            { name: 'twitter:title', content: title },
            { name: 'twitter:description', content: description },
            { name: 'twitter:image', content: image },
          ],
          script: [
            { key: 'product', type: 'application/ld+json', textContent: JSON.stringify(jsonLd) },
          ],
        });
      },
    };
  },
});
