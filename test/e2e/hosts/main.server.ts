import { DOCUMENT, REQUEST, REQUEST_CONTEXT } from '@angular/core';
import type { BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { readChoice } from './choice';
import type { RequestContext } from './journal';
import { startHost } from './start-host';

export default function bootstrap({ platformRef }: BootstrapContext) {
  const { injector } = platformRef;
  const request = injector.get(REQUEST, null);
  const context = injector.get(REQUEST_CONTEXT, null) as RequestContext | null;
  if (context?.head) injector.get(DOCUMENT).head.innerHTML = context.head;

  // With no request, the build is asking for the routes, and all that it learns is `**`.
  const cookies = request ? request.headers.get('cookie') : 'host=any-path; library=absent';
  return startHost(readChoice(cookies), platformRef, [
    provideServerRendering(withRoutes([{ path: '**', renderMode: RenderMode.Server }])),
  ]);
}
