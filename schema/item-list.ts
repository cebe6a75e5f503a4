import type { ItemListLeaf, ListItemLeaf, WithContext } from 'schema-dts';
import { node, type OneOf, type Properties } from './node';

interface Target {
  /** The page that describes the entry. */
  url: string | URL;
  /** The entry itself, where this page describes it. Its `url` leads to an anchor here. */
  item: { '@type': string; name: string; url: string | URL; [property: string]: unknown };
}

type EntryInput = Properties<ListItemLeaf, Partial<Target> & { position?: number }> & OneOf<Target>;

type ItemListInput = Properties<ItemListLeaf, { itemListElement: readonly EntryInput[] }>;

/**
 * Creates `ItemList` JSON-LD, and numbers the entries in order. Google's carousel needs two or
 * more.
 */
export function itemListSchema(list: ItemListInput): WithContext<ItemListLeaf> {
  const itemListElement = list.itemListElement?.map((entry, index) => ({
    ...entry,
    position: entry.position ?? index + 1,
  }));
  return node('ItemList', { ...list, itemListElement }, { itemListElement: 'ListItem' });
}
