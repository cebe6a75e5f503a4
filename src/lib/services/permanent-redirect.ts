import { DefaultUrlSerializer, RedirectCommand, type UrlTree } from '@angular/router';
import { PermanentRedirectInfo } from '../queue/tokens';

/**
 * Redirects a page that has moved permanently. Return it from a guard or resolver: the server
 * responds with 301, and the browser navigates. It needs no injection context, so you can call it
 * after an `await`.
 *
 * @param url A router URL of this app, such as `/lamps/dune`.
 */
export function permanentRedirect(url: string | UrlTree): RedirectCommand {
  if (!url || (typeof url === 'string' && /^([a-z][a-z\d+.-]*:)?\/\//i.test(url))) {
    throw new Error(
      `ngx-seo-head: permanentRedirect takes a router URL of this app, not "${url}".`,
    );
  }
  const target = typeof url === 'string' ? new DefaultUrlSerializer().parse(url) : url;
  return new RedirectCommand(target, { info: new PermanentRedirectInfo(target) });
}
