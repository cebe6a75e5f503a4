// `ng serve` decodes each URL before it calls the shop's server, and answers one such as
// `/lamps/100%` with a stack trace. It has no option for a middleware that runs earlier, but it
// loads this file as its `proxyConfig`, and Node tells of each request before anything handles it.
import { subscribe } from 'node:diagnostics_channel';

subscribe('http.server.request.start', ({ request }) => {
  try {
    decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
  } catch {
    // The shop's server reads `originalUrl`.
    request.originalUrl = request.url;
    request.url = '/malformed';
  }
});

/** Nothing is proxied. */
export default {};
