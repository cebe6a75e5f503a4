import { provideSeo, provideSeoMetaRouting, withBreadcrumbs } from 'ngx-seo-head';
import type { HostApp } from './host';

export function provideLibrary({ seo, features = [] }: Partial<HostApp> = {}) {
  return [
    provideSeo({ siteUrl: 'https://host.example', ...seo }, withBreadcrumbs(), ...features),
    provideSeoMetaRouting(),
  ];
}
