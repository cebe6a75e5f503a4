import { computed, inject, Injectable } from '@angular/core';
import { SeoMetaService } from 'ngx-seo-head';
import { provenanceOf } from 'ngx-seo-head/internal';
import { FirstPage } from './first-page';
import { ServerResponse } from './server-response';

/** Finds a status from 400 on, in the page's sources and in the server's response. */
@Injectable({ providedIn: 'root' })
export class StatusCheck {
  readonly #tags = inject(SeoMetaService).tags;
  readonly #response = inject(ServerResponse);
  readonly #firstPage = inject(FirstPage);

  /** The status that this page was sent with, if that is known. */
  readonly sent = computed(() => (this.#firstPage.isShown() ? this.#response.status : undefined));

  readonly fault = computed(() => {
    const group = provenanceOf(this.#tags())?.head?.get('status');
    const given = isFailure(group?.status) ? group.status : undefined;
    const message = describe(given, this.sent());
    return message ? { message, source: given ? group?.origin.name : undefined } : undefined;
  });
}

function isFailure(status: number | undefined): status is number {
  return (status ?? 0) >= 400;
}

function describe(given: number | undefined, sent: number | undefined): string | undefined {
  // A 304 confirms an earlier response, whose status is not known.
  if (given && (!sent || sent === 304)) return `This page has status ${given}. ${effectOf(given)}`;
  if (given && given !== sent)
    return `This page has status ${given}, but the server sent it with ${sent}, which is what crawlers get. Only a server that renders the page on request, with the same data, can send its status.`;
  if (!isFailure(sent)) return undefined;
  const origin = given
    ? ''
    : ' No source gives that status here: look at `RESPONSE_INIT`, the server routes, your host, and requests that fail only on the server.';
  return `The server sent this page with status ${sent}. ${effectOf(sent)}${origin}`;
}

function effectOf(status: number): string {
  return status >= 500 || status === 429
    ? 'Search engines ignore its content and try again later. If that lasts, they drop the page.'
    : "Search engines don't index it, which is right only if the page is missing or private.";
}
