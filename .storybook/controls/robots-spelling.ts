import { addRobotsRule } from '../../core/read/robots';
import type { Controls, Spelling, Values } from './control';

/** `noindex, max-snippet:50` is `{ index: false, maxSnippet: 50 }`. */
export const ROBOTS_SPELLING: Spelling = {
  toText(values) {
    const rules = {};
    for (const [name, value] of Object.entries(values)) {
      try {
        addRobotsRule(rules, name, value);
      } catch {
        // The library refuses this value, so no text stands for it.
      }
    }
    return Object.values(rules).filter(Boolean).join(', ');
  },
  toObject: (text, properties) =>
    Object.assign({}, ...text.split(',').map((rule) => propertiesOf(rule, properties))),
};

function propertiesOf(rule: string, properties: Controls): Values {
  const [written, ...rest] = rule.split(':').map((part) => part.trim());
  const name = written.toLowerCase();
  if (name === 'none' || name === 'all') return { index: name === 'all', follow: name === 'all' };
  if (name === 'noindex' || name === 'nofollow') return { [name.slice(2)]: false };
  const property = Object.keys(properties).find(
    (each) => each.replace(/[A-Z]/g, '-$&').toLowerCase() === name.replace('_', '-'),
  );
  if (!property) return {};
  const limit = rest.join(':');
  return { [property]: /^-?\d+$/.test(limit) ? Number(limit) : limit || true };
}
