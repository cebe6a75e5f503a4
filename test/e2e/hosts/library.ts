import { provideSeo, provideSeoMetaRouting, withBreadcrumbs } from 'ngx-seo-head';
import type { Host } from './host';

export function provideLibrary({ seo, features = [] }: Partial<Host> = {}) {
  return [
    provideSeo({ siteUrl: 'https://host.example', ...seo }, withBreadcrumbs(), ...features),
    provideSeoMetaRouting(),
  ];
}
