import {
  files,
  isAbsolute,
  metaName,
  valueOfTag,
  type JsonLdNode,
  type Layer,
} from 'ngx-seo-head/internal';
import { isOfType, type Entry } from './entry';
import type { Graph } from './graph';

/** What a page may be about. */
const SUBJECTS =
  /^(Product(Group)?|\w*Event|Recipe|VideoObject|JobPosting|\w+Application|Course|Book|Movie)$/;

/** Adds the site, the page and its image, links the nodes, and fills their gaps from the page's fields. */
export function linkPage(graph: Graph, head: Layer): void {
  const all = (name: string): string[] => head.get(`meta:${name}`)?.tags.map(valueOfTag) ?? [];
  const one = (name: string): string | undefined => all(name)[0];
  const title = head.get('title');
  const name = title?.title ?? one('og:title') ?? title?.tags[0]?.content;
  const shared = {
    description: one('description'),
    datePublished: one('article:published_time'),
    dateModified: one('article:modified_time'),
    inLanguage: head.get('locale')?.locale,
  };

  const { owner } = graph;
  const fill = (entry: Entry, gaps: JsonLdNode): void => entry.fill(gaps, graph.name);
  const [site, page] = [graph.ensure('website'), graph.ensure('webpage')];
  const image = addImage(graph, head);
  fill(owner, {});
  fill(site, {
    '@type': 'WebSite',
    url: graph.root,
    name: one('og:site_name') ?? owner.get('name'),
    publisher: link(owner),
  });
  fill(page, {
    '@type': 'WebPage',
    url: graph.url,
    name,
    ...shared,
    isPartOf: link(site),
    primaryImageOfPage: link(image),
    breadcrumb: link(graph.find('breadcrumb')),
  });

  const article = graph.find('article');
  if (article) {
    const authors = (all('author').length ? all('author') : all('article:author')).map((author) =>
      author === owner.get('name')
        ? link(owner)
        : { '@type': 'Person', [isAbsolute(author) ? 'url' : 'name']: author },
    );
    // Google wants only a post's own pictures as its image, and no headline on a social post.
    const isOf = (types: RegExp): boolean => isOfType({ '@type': article.get('@type') }, types);
    fill(article, {
      '@type': 'Article',
      headline: isOf(/^SocialMediaPosting$/) ? undefined : name,
      ...shared,
      image: isOf(/^(DiscussionForum|SocialMedia)Posting$/) ? undefined : link(image),
      author: authors.length > 1 ? authors : authors[0],
      publisher: link(owner),
      isPartOf: link(page),
      mainEntityOfPage: link(page),
    });
  } else {
    const subjects = graph
      .entries()
      .filter((entry) => entry.isOfPage && isOfType({ '@type': entry.get('@type') }, SUBJECTS));
    const [subject] = subjects;
    // A variant that is sold on another page names that page, and may have no other properties.
    const isLink = (): boolean =>
      !graph.isHere({ url: subject.get('url') }) ||
      (!!subject.get('isVariantOf') && !subject.get('name'));
    if (subjects.length === 1 && !isLink()) fill(subject, { mainEntityOfPage: link(page) });
  }
}

function addImage(graph: Graph, head: Layer): Entry | undefined {
  const [file = []] = files(head.get('meta:og:image')?.tags ?? []);
  const detail = (suffix: string): string | undefined =>
    file.find((tag) => metaName(tag) === `og:image${suffix}`)?.attrs['content'];
  const url = detail('');
  if (!url) return graph.find('primaryimage');
  const image = graph.ensure('primaryimage');
  // A source that names another file has supplied all that is known about it.
  const isOwn = !['url', 'contentUrl'].some((key) => (image.get(key) ?? url) !== url);
  const size = (suffix: string): number | undefined => Number(detail(suffix)) || undefined;
  image.fill(
    {
      '@type': 'ImageObject',
      ...(isOwn && {
        url,
        contentUrl: url,
        width: size(':width'),
        height: size(':height'),
        caption: detail(':alt'),
      }),
    },
    graph.name,
  );
  return image;
}

function link(entry: Entry | undefined): JsonLdNode | undefined {
  return entry && { '@id': entry.id };
}
