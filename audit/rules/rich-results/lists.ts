import { needs, type Gap } from './gap';
import { Item } from './items';

export function* checkBreadcrumbs(trail: Item, label: string): Generator<Gap> {
  const crumbs = trail.get('itemListElement').filter((crumb) => crumb instanceof Item);
  if (crumbs.length < 2) yield { item: trail, text: `${label} needs two or more items` };
  // Positions give the order: the crumbs may come from several scripts.
  const positions = crumbs.map((crumb, index) => Number(crumb.get('position')[0]) || index + 1);
  const last = positions.reduce((highest, position) => Math.max(highest, position), 0);
  for (const [index, crumb] of crumbs.entries()) {
    const name = `${label} item ${index + 1}`;
    yield* needs(crumb, name, 'position');
    if (!crumb.parts('item').some((page) => page.has('name'))) yield* needs(crumb, name, 'name');
    if (positions[index] < last) yield* needs(crumb, name, 'item');
  }
}

export function* checkItemList(list: Item, label: string): Generator<Gap> {
  // Steps, pros and cons are lists too, but not carousels.
  const uses = ['recipeInstructions', 'step', 'positiveNotes', 'negativeNotes'];
  if (uses.some((property) => list.isHeldBy(property))) return;

  yield* needs(list, label, 'itemListElement');
  for (const [index, entry] of list.get('itemListElement').entries()) {
    if (!(entry instanceof Item && entry.types.has('ListItem'))) continue;
    const name = `${label} item ${index + 1}`;
    yield* needs(entry, name, 'position', 'url or item');
    if (entry.has('item') && !entry.has('url')) yield* needs(entry, name, 'item.name', 'item.url');
  }
}
