import { hashesOf, type PageContent } from './measure';
import { MIN_CONTENT, type SharedContent } from './own-content';

/** A page of one release, with what that release's pages share. */
export interface Version {
  page: PageContent;
  shared: SharedContent;
}

/** A page with less had too little to lose. */
const MIN_BEFORE = 50;
const MAX_SHARE_LEFT = 0.15;

/** Whether nearly all of a page's own content is gone, with nothing new in its place. */
export function hasLostContent(before: Version, now: Version): boolean {
  if (now.page.isSnapshot) return false;
  const own = now.shared.ownOf(now.page);
  const had = before.shared.ownOf(before.page);
  if (had.isThin || had.size < MIN_BEFORE) return false;
  if (!own.isThin && own.size > had.size * MAX_SHARE_LEFT) return false;

  const [oldHashes, newHashes] = [before, now].map(
    ({ page }) => new Set([page.frame, page.names, page.core].flatMap((one) => [...hashesOf(one)])),
  );
  // What is still there counts, even if other pages now have it too.
  const kept = before.shared.ownSizeOf(before.page, (id) => newHashes.has(id));
  const added = now.shared.ownSizeOf(now.page, (id) => !oldHashes.has(id));
  // Beside a spinner, a few new words are the placeholder's.
  return (
    kept <= Math.max(had.size * MAX_SHARE_LEFT, MIN_CONTENT) && (own.isThin || added < MIN_CONTENT)
  );
}
