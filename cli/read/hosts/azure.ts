import type { HostSettings, RedirectRule, SettingsFile } from './host-settings';
import { withPlainSource } from './source-patterns';

interface AzureRoute {
  route: string;
  redirect?: string;
  rewrite?: string;
  statusCode?: number;
}

export interface StaticWebAppJson {
  routes?: AzureRoute[];
  navigationFallback?: { rewrite?: string };
  responseOverrides?: Record<string, { rewrite?: string } | undefined>;
  trailingSlash?: string;
}

/** Reads the settings of Azure Static Web Apps. */
export function readAzure({ name, content }: SettingsFile<StaticWebAppJson>): HostSettings {
  const { routes = [], navigationFallback, responseOverrides, trailingSlash } = content;
  const addsSlash = trailingSlash === 'always' || trailingSlash === 'auto';
  return {
    rules: routes.flatMap(readRoute),
    countsSlash: false,
    fallback: navigationFallback?.rewrite ?? responseOverrides?.['404']?.rewrite,
    slash: addsSlash ? { cure: `set "trailingSlash": "never" in ${name}` } : undefined,
  };
}

/** A route may also only add headers, or ask for a role. */
function readRoute({ route, redirect, rewrite, statusCode }: AzureRoute): RedirectRule[] {
  const to = redirect ?? rewrite;
  if (!to) return [];
  const status = statusCode ?? (redirect ? 302 : 200);
  return withPlainSource({ from: route.replace(/\/\*$/, '/**'), to, status, isForced: true });
}
