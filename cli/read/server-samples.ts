import {
  pathUnder,
  resolverFor,
  withoutSlash,
  looksLikeFile,
  type HtmlDocument,
  type Sample,
} from 'ngx-seo-head/internal/site';
import { loadPage, type Asking } from './load';

const SAMPLES = 4;

export function sampleOf(url: string, document: HtmlDocument): Sample {
  return { path: withoutSlash(new URL(url).pathname).slice(1), document };
}

interface Sampling {
  local: string;
  asking: Asking;
  first: { url: string; document: HtmlDocument };
  mayAsk(url: string): boolean;
}

/** Reads a few pages that the first one links to, or that are listed, to see what their canonicals say. */
export async function sampleServer(
  { local, asking, first, mayAsk }: Sampling,
  listed: string[],
): Promise<Sample[]> {
  const linked = first.document.links.map(resolverFor(first.document, first.url));
  const urls = [...new Set([...linked, ...listed.map((path) => local + path)])]
    .filter((url) => pathUnder(local, url) && withoutSlash(url) !== withoutSlash(first.url))
    .filter((url) => !url.includes('?') && !looksLikeFile(url) && mayAsk(url));
  const samples: Sample[] = [];
  for (const url of urls.slice(0, SAMPLES)) {
    // The crawl reports a page that fails.
    const fetched = await loadPage(url, asking).catch(() => undefined);
    if (fetched && 'document' in fetched) samples.push(sampleOf(url, fetched.document));
  }
  return samples;
}
