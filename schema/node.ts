/** Any property may be a `Date` or a `URL`, or be empty, as data from an API often is. */
export type Loose<T> = T | Date | URL | readonly (string | URL)[] | null | undefined;

export type OneOrMany<T> = T | readonly T[];

export type Amount = number | string;

/** The properties of a schema.org type, with those in `Own` stated more exactly. */
export type Properties<Leaf, Own = unknown> = {
  [Key in Exclude<keyof Leaf, '@type' | keyof Own>]?: Loose<Leaf[Key]>;
} & Own;

/** Makes at least one of the properties compulsory. */
export type OneOf<Choices> = { [Key in keyof Choices]: Pick<Choices, Key> }[keyof Choices];

/** Lets `@type` name a more exact type, such as `BlogPosting` for `Article`. */
export interface Subtype<Thing> {
  '@type'?: Extract<Thing, { '@type': string }>['@type'];
}

/** The `@type` that a nested object has unless it says otherwise, by the property it stands in. */
export type NestedTypes = Readonly<Record<string, string | undefined>>;

const COMMON_TYPES: NestedTypes = {
  address: 'PostalAddress',
  aggregateRating: 'AggregateRating',
  location: 'Place',
  offers: 'Offer',
  review: 'Review',
  reviewRating: 'Rating',
};

/** Makes a plain JSON-LD node. Its relative URLs become absolute when the head is resolved. */
export function node<Node>(type: string, properties: object, nested?: NestedTypes): Node {
  const types = { ...COMMON_TYPES, ...nested };
  return {
    '@context': 'https://schema.org',
    ...(plain(properties, types, type) as object),
  } as Node;
}

function plain(value: unknown, types: NestedTypes, type?: string, above: unknown[] = []): unknown {
  // A cycle is left for the head to refuse, where the error can name the source.
  if (!value || typeof value !== 'object' || above.includes(value)) return value;
  if ('toJSON' in value) return (value as Date | URL).toJSON();
  const path = [...above, value];
  if (Array.isArray(value)) return value.map((entry) => plain(entry, types, type, path));
  const entries = Object.entries(value)
    .map(([key, entry]) => [key, plain(entry, types, types[key], path)])
    .filter(([, entry]) => entry !== undefined && entry !== null);
  // A reference, or the URL of a variant on another page, only points at a node.
  const pointer = entries.length === 1 && entries[0][0];
  const isReference =
    pointer === '@id' || (pointer === 'url' && type === 'Product' && !!above.length);
  return {
    ...(typeof type === 'string' && !isReference && { '@type': type }),
    ...Object.fromEntries(entries),
  };
}
