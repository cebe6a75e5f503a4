import { PRIMARY_OUTLET, type UrlSegmentGroup, type UrlTree } from '@angular/router';

/** The address of a page, less fragment, matrix parameters, named outlets and trailing slashes. */
export interface PageAddress {
  /** The path's segments, decoded. */
  segments: string[];
  /** The path, encoded. Two URLs with the same path are the same page. */
  path: string;
  /** Empty, or the query with its `?`. */
  query: string;
}

export function pageAddress(tree: UrlTree): PageAddress {
  const segments: string[] = [];
  let path = '';
  let group: UrlSegmentGroup | undefined = tree.root;
  for (; group; group = group.children[PRIMARY_OUTLET]) {
    for (const segment of group.segments) {
      if (!segment.path) continue;
      segments.push(segment.path);
      path += `/${String(segment).split(';')[0]}`;
    }
  }
  return { segments, path: path || '/', query: /^[^?#]*(\?[^#]*)/.exec(String(tree))?.[1] ?? '' };
}
