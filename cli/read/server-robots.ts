import { causeOf, unreadable, type Gap, type RobotsTxt } from 'ngx-seo-head/internal/site';
import { InputError } from '../terminal';
import { decodeRobots } from './decode';
import { mayLeaveFor } from './hostnames';
import type { Asking } from './load';
import { request, type Answer } from './request';
import { loadFile, NotFollowedError, type Locate } from './server-files';
import { RefusedError } from './sitemaps';

interface Server {
  startUrl: string;
  local: string;
  asking: Asking;
  toLocal: Locate;
  /** The paths from the whole build's down to the first app's. */
  buildPaths(): Promise<string[]>;
}

export interface ServerRobots {
  robots: RobotsTxt | undefined;
  /** The local URL of a robots.txt that is answered with a page. */
  page?: string | undefined;
  /** Where the server has no robots.txt at its root, the path below it that the build is served at. */
  mount: string;
  gap?: Gap;
}

/** Reads a server's robots.txt, from its root or else from the app's base. */
export async function readServerRobots(server: Server): Promise<ServerRobots> {
  const atRoot = `${server.local}robots.txt`;
  let url = atRoot;
  let page: string | undefined;
  let mount = '';
  const read = async (): Promise<RobotsTxt | undefined> => {
    const bytes = await loadRobots(url, server);
    const robots = bytes ? decodeRobots(bytes) : undefined;
    if (bytes && !robots) page ??= url;
    return robots;
  };
  try {
    let robots = await read();
    // A build under a base href serves its robots.txt there. As in a folder, it stands for the site's.
    const paths = robots ? [''] : await server.buildPaths();
    mount = paths[0];
    for (const path of paths.filter(Boolean)) {
      url = `${server.local}${path}robots.txt`;
      robots ??= await read();
    }
    return { robots, page: robots ? undefined : page, mount };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = causeOf(error);
    const isNotFollowed = error instanceof NotFollowedError;
    if (!isNotFollowed && /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|^through the proxy/.test(cause))
      throw new InputError(`Could not read ${server.startUrl}: ${cause}.`);
    const effect = isNotFollowed
      ? 'Crawlers follow a redirect to another host, but its rules are not known here'
      : url === atRoot
        ? 'Crawlers then treat the whole site as disallowed, and its rules are not known'
        : 'Its rules are not known';
    return { robots: undefined, page, mount, gap: unreadable(url, `${cause}. ${effect}`) };
  }
}

/** Like a crawler, it follows a redirect to another host. That host gets none of the site's headers. */
async function loadRobots(
  start: string,
  { local, asking, toLocal }: Server,
): Promise<Uint8Array | null> {
  const locate: Locate = async (url) =>
    (await toLocal(url)) ?? (mayLeaveFor(url, local) ? withoutLogin(url) : undefined);
  const ask = (url: string): Promise<Answer> =>
    url.startsWith(local)
      ? asking.pacer.send(() => request(url, asking), asking.deadline)
      : request(url, { timeout: asking.timeout }).catch((error) => {
          throw new NotFollowedError(`it redirects to ${url}, which failed: ${causeOf(error)}`);
        });
  return loadFile(start, locate, ask).catch((error) => {
    // To a crawler, any 4xx but 429 means that there are no rules.
    if (error instanceof RefusedError && error.status !== 429) return null;
    throw error;
  });
}

function withoutLogin(url: string): string {
  const { origin, pathname, search } = new URL(url);
  return origin + pathname + search;
}
