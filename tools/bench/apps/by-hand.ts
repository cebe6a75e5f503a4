import { page, SITE } from './page';

/** The head that every contender must give: the title, the canonical, JSON-LD and each meta. */
export function wantedHead(n: number): {
  title: string;
  url: string;
  json: string;
  metas: string[][];
} {
  const { title, description, path, image, jsonLd } = page(n);
  const url = SITE + path;
  return {
    title: `${title} | Shop`,
    url,
    json: JSON.stringify(jsonLd),
    metas: [
      ['name', 'description', description],
      ['property', 'og:type', 'website'],
      ['property', 'og:site_name', 'Shop'],
      ['property', 'og:url', url],
      ['property', 'og:title', title],
      ['property', 'og:description', description],
      ['property', 'og:image', SITE + image],
      ['name', 'twitter:card', 'summary_large_image'],
      ['name', 'twitter:site', '@shop'],
      ['name', 'twitter:title', title],
      ['name', 'twitter:description', description],
      ['name', 'twitter:image', SITE + image],
    ],
  };
}

export function append(name: string, attribute: string, value: string, owner = document): Element {
  const element = owner.head.appendChild(owner.createElement(name));
  element.setAttribute(attribute, value);
  return element;
}
