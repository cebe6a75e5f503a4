import { isNoindex, isSet, JSON_LD, valueOfTag, type Layer } from 'ngx-seo-head/internal';

interface Mismatch {
  rule: 'server-mismatch';
  message: string;
  source: string | undefined;
}

/** Where the head now differs from the server's, which is the one that most crawlers see. */
export function serverMismatches(server: Layer, browser: Layer): Mismatch[] {
  if (isNoindex(server) && isNoindex(browser)) return [];
  const [sent, shown] = [valuesByName(server), valuesByName(browser)];
  return [...new Set([...sent.keys(), ...shown.keys()])]
    .filter((name) => sent.get(name)?.text !== shown.get(name)?.text)
    .map((name) => ({
      rule: 'server-mismatch',
      message: `${name} is ${shown.get(name)?.text ?? 'not set'} here, but was ${sent.get(name)?.text ?? 'not set'} in the server's HTML, which is what crawlers read. Give the server the same data.`,
      source: shown.get(name)?.source,
    }));
}

function valuesByName(layer: Layer): Map<string, { text: string; source: string }> {
  const values = new Map<string, { text: string; source: string }>();
  layer.forEach((group, key) => {
    const { tags, origin } = group;
    if (!isSet(group) || !tags.length) return;
    const name = key.startsWith(JSON_LD) ? 'JSON-LD' : key.replace(/^(meta|link):/, '');
    const texts = [values.get(name)?.text ?? [], tags.map((tag) => `"${valueOfTag(tag)}"`)].flat();
    values.set(name, { text: texts.sort().join(', '), source: origin.name });
  });
  return values;
}
