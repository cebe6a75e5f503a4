/** Any property may be a `Date` or a `URL`, or be empty, as data from an API often is. */
type Loose<T> = T | Date | URL | readonly (string | URL)[] | null | undefined;

export type OneOrMany<T> = T | readonly T[];

/** The properties of a schema.org type, with those in `Own` stated more exactly. */
export type Properties<Leaf, Own = unknown> = {
  [Key in Exclude<keyof Leaf, '@type' | keyof Own>]?: Loose<Leaf[Key]>;
} & Own;

/** Lets `@type` name a more exact type, such as `BlogPosting` for `Article`. */
export interface Subtype<Thing> {
  '@type'?: Extract<Thing, { '@type': string }>['@type'];
}

/** The `@type` that a nested object has unless it says otherwise, by the property it stands in. */
const NESTED_TYPES: Record<string, string | undefined> = {
  address: 'PostalAddress',
  aggregateRating: 'AggregateRating',
  location: 'Place',
  offers: 'Offer',
  review: 'Review',
  reviewRating: 'Rating',
};

/** Makes a plain JSON-LD node. Its relative URLs become absolute when the head is resolved. */
export function node<Node>(type: string, properties: object): Node {
  return { '@context': 'https://schema.org', ...(plain(properties, type) as object) } as Node;
}

function plain(value: unknown, type?: string, above: unknown[] = []): unknown {
  // A cycle is left for the head to refuse, where the error can name the source.
  if (!value || typeof value !== 'object' || above.includes(value)) return value;
  if ('toJSON' in value) return (value as Date | URL).toJSON();
  const path = [...above, value];
  if (Array.isArray(value)) return value.map((entry) => plain(entry, type, path));
  const entries = Object.entries(value)
    .map(([key, entry]) => [key, plain(entry, NESTED_TYPES[key], path)])
    .filter(([, entry]) => entry !== undefined && entry !== null);
  const isReference = entries.length === 1 && '@id' in value;
  return {
    ...(typeof type === 'string' && !isReference && { '@type': type }),
    ...Object.fromEntries(entries),
  };
}
