import type { Layer } from 'ngx-seo-head/internal';

interface Mismatch {
  rule: 'slugs-mismatch';
  message: string;
  source: string;
}

/** Slugs that don't fit the URL count as not loaded. On a page that has settled, they never will be. */
export function slugsMismatches(head: Layer): Mismatch[] {
  const { slugs = {}, origin } = head.get('slugs') ?? {};
  const isPending = head
    .get('languages')
    ?.versions?.()
    .some((version) => version.isPending);
  if (!isPending || !Object.keys(slugs ?? {}).length) return [];
  const message = `The slugs ${JSON.stringify(slugs)} don't match this page's URL, so it has no hreflang links and its switcher waits. Correct the slug of this language, or redirect to its URL.`;
  return [{ rule: 'slugs-mismatch', message, source: origin!.name }];
}
