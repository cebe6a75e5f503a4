import { parse } from 'parse5';

const child = (node, name) => node.childNodes.find((entry) => entry.tagName === name);

/** Reads a page's HTML as a crawler would, with no help from the library. */
export function parseHead(html: string) {
  const root = child(parse(html), 'html');
  const attrsOf = (node) => Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
  const tags = child(root, 'head')
    .childNodes.filter((node) => node.tagName)
    .map((node) => ({
      type: node.tagName,
      attrs: attrsOf(node),
      text: node.childNodes.map(({ value }) => value).join(''),
    }));
  const all = (name) =>
    tags
      .filter(({ type, attrs }) =>
        name === 'title' ? type === name : [attrs.name, attrs.property, attrs.rel].includes(name),
      )
      .map(({ attrs, text }) => attrs.content ?? attrs.href ?? text);
  return {
    tags,
    lang: attrsOf(root).lang,
    all,
    /** The value of a tag that may stand once at most. */
    one(name) {
      const values = all(name);
      if (values.length > 1) throw new Error(`${name} stands ${values.length} times: ${values}`);
      return values[0];
    },
    jsonLd: tags
      .filter(({ attrs }) => attrs.type === 'application/ld+json')
      .map(({ text }) => JSON.parse(text)),
    alternates: Object.fromEntries(
      tags.filter(({ attrs }) => attrs.hreflang).map(({ attrs }) => [attrs.hreflang, attrs.href]),
    ),
  };
}
