import { ALL, JSON_LD_NODES, ROBOTS } from '../model/keys';
import { DEFAULTS_RANK, type Group, type Layer, type Refuse } from '../model/layer';
import { amend, isDetail } from '../model/media';
import { mergeRobots } from '../read/robots';
import { text } from '../read/values';

/** Merges layers, weakest first, and shapes the title. */
export function mergeLayers(layers: readonly Layer[], refuse: Refuse): Layer {
  const head: Layer = new Map();
  for (const layer of layers) {
    // Nodes stay apart by source, so that hydration can wait for each source on its own.
    layer.forEach((group, key) =>
      put(head, key === JSON_LD_NODES ? key + group.origin.rank : key, group),
    );
  }
  applyTemplate(head, refuse);
  return head;
}

/** Lays a group over what weaker sources said under its key. */
export function put(layer: Layer, key: string, group: Group): void {
  if (key.endsWith(ALL) && !group.tags.length) {
    layer.forEach(({ origin }, other) => {
      if (other.startsWith(key.slice(0, -1)) && origin.rank <= group.origin.rank) {
        layer.delete(other);
      }
    });
  }
  layer.set(key, combine(key, layer.get(key), group));
}

export function combine(key: string, weaker: Group | undefined, stronger: Group): Group {
  if (key === ROBOTS && stronger.value) return mergeRobots(weaker, stronger);
  if (!weaker) return stronger;
  if (key.startsWith(JSON_LD_NODES)) {
    return { ...stronger, tags: [...weaker.tags, ...stronger.tags] };
  }
  return isDetail(stronger.tags[0])
    ? { ...stronger, tags: amend(weaker.tags, stronger.tags) }
    : stronger;
}

function applyTemplate(head: Layer, refuse: Refuse): void {
  const title = head.get('title');
  const template = head.get('titleTemplate');
  const shape = template?.value;
  if (!title?.value || !shape || title.origin.rank <= DEFAULTS_RANK) return;
  try {
    const shaped: unknown =
      typeof shape === 'function'
        ? shape(title.value)
        : text(shape).split('%s').join(`${title.value}`);
    const { value, field, origin } = title;
    const tags = [{ type: 'title', attrs: {}, content: text(shaped ?? '') || `${value}` }];
    // The text is the work of both sources, so it is as strong as the stronger.
    const { rank } = template.origin;
    head.set('title', {
      tags,
      value,
      field,
      origin: rank > origin.rank ? { ...origin, rank } : origin,
    });
  } catch (cause) {
    refuse('titleTemplate', template.origin.name, cause);
  }
}
