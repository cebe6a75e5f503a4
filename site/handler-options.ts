import { fail, readSite, type RenderingOptions, type Site } from 'ngx-seo-head/internal';
import { causeOf } from './site';

/** The options that every handler has, checked. */
export interface Rendering {
  site: Site;
  root: string;
  render: RenderingOptions['render'];
  report(error: Error): void;
}

/**
 * Reads a handler's options: the shared ones, and with `readOwn` the rest. It throws on what would
 * make every answer wrong, so that it shows when the server starts.
 */
export function readHandlerOptions<Own>(
  handler: string,
  options: RenderingOptions,
  readOwn: (shared: Rendering) => Own,
): Rendering & Own {
  const { baseHref = '/', render, onError = console.error } = options;
  const report = (error: Error): void => {
    try {
      onError(error);
    } catch (cause) {
      console.error(error, cause);
    }
  };
  try {
    const site = readSite(options, baseHref, (field, _, cause) =>
      fail(`${field}: ${causeOf(cause)}`),
    );
    const root = site.root ?? fail('it needs `siteUrl`, as every URL comes from it');
    const shared = { site, root, render, report };
    return { ...shared, ...readOwn(shared) };
  } catch (cause) {
    throw new Error(`ngx-seo-head: ${handler}: ${(cause as Error).message}`, { cause });
  }
}
