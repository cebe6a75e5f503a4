import { plainResponse, RobotsTxt } from 'ngx-seo-head/internal/site';
import { buildSitemap } from './build-sitemap';
import { LastGood } from './last-good';
import type { SeoHandlerOptions } from './options';
import { robotsText } from './robots';
import { ServedFile } from './served-file';
import { readSettings } from './settings';

const FILE = /^(.*\/)(robots\.txt|sitemap(?:-[1-9]\d*)?\.xml)$/;
const ROBOTS_MAX_AGE = 3600;

/**
 * Serves `/robots.txt`, `/sitemap.xml` and the sitemap's parts. The function that it gives answers
 * `null` for any other request. Every URL in those files comes from `siteUrl`.
 */
export function createSeoHandler(
  options: SeoHandlerOptions,
): (request: Request) => Promise<Response | null> {
  const settings = readSettings(options);
  const { root, sitemap, report } = settings;
  const folders = ['/', new URL(root).pathname];

  const text = options.robots === false ? undefined : robotsText(options.robots ?? {}, settings);
  let robotsFile: ServedFile | undefined;
  const robots = text ? new RobotsTxt(text) : undefined;
  const files = new LastGood<Map<string, ServedFile>>(sitemap?.maxAge ?? 0, (cause) =>
    report(new Error(`ngx-seo-head: the sitemap was not built: ${cause.message}.`, { cause })),
  );

  return async (request) => {
    const [, folder, name] = FILE.exec(new URL(request.url).pathname) ?? [];
    if (!folders.includes(folder) || !/^(GET|HEAD)$/.test(request.method)) return null;
    if (name === 'robots.txt') {
      return text
        ? (robotsFile ??= new ServedFile('text/plain', text)).respond(
            request,
            cacheControl(ROBOTS_MAX_AGE),
          )
        : null;
    }
    if (options.sitemap === false) return null;
    if (!sitemap)
      return plainResponse(request, 404, 'This site is not indexable, and has no sitemap.\n');

    const built = await files.get(() => buildSitemap(settings, robots, request.url));
    if (!built)
      return plainResponse(request, 503, 'The sitemap is not ready.\n', {
        'retry-after': `${files.retryAfter}`,
      });
    return (
      built.get(name)?.respond(request, cacheControl(sitemap.maxAge)) ??
      plainResponse(request, 404, 'The sitemap has no such part.\n')
    );
  };
}

function cacheControl(maxAge: number): string {
  return `public, max-age=${Math.floor(maxAge)}, stale-if-error=86400`;
}
