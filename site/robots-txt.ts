interface Rule {
  allows: boolean;
  pattern: string;
}

/** RFC 9309 asks a crawler to read this much, and Google reads no more. */
const MAX_LENGTH = 500 * 1024;

/** A robots.txt, as RFC 9309 has Googlebot read it. */
export class RobotsTxt {
  readonly sitemaps: string[] = [];
  /** It has no line that a crawler understands, and is a web page: a catch-all route has answered. */
  readonly isPage: boolean;
  readonly #rules: Rule[];

  /** @param bytes The file as it was found, to be written back with nothing lost. */
  constructor(
    readonly text: string,
    readonly bytes?: Uint8Array,
  ) {
    const groups = new Map<string, Rule[]>();
    let agents: string[] = [];
    let hasRules = false;
    for (const line of text.slice(0, MAX_LENGTH).split(/\r\n?|\n/)) {
      const [, name = '', given = ''] = /^\s*([a-z-]+)\s*:([^#]*)/i.exec(line) ?? [];
      const [key, value] = [name.toLowerCase(), given.trim()];
      if (key === 'sitemap') this.sitemaps.push(value);
      if (key === 'user-agent') {
        if (hasRules) [agents, hasRules] = [[], false];
        const [agent] = /^(\*|[\w-]*)/.exec(value.toLowerCase())!;
        agents.push(agent);
        groups.set(agent, groups.get(agent) ?? []);
      } else if (key === 'allow' || key === 'disallow') {
        hasRules = true;
        const rule = { allows: key === 'allow', pattern: spelt(value) };
        if (value) for (const agent of new Set(agents)) groups.get(agent)!.push(rule);
      }
    }
    this.isPage = !groups.size && !this.sitemaps.length && /^\s*</.test(text);
    // The longest rule that matches decides, and of two as long, the one that allows.
    this.#rules = (groups.get('googlebot') ?? groups.get('*') ?? []).sort(
      (a, b) => b.pattern.length - a.pattern.length || +b.allows - +a.allows,
    );
  }

  blocks(url: string): boolean {
    if (!this.#rules.length) return false;
    const path = spelt(url.replace(/^\w+:\/\/[^/?]*/, '') || '/');
    return this.#rules.find(({ pattern }) => matches(pattern, path))?.allows === false;
  }
}

/** One spelling for both sides: other scripts are escaped, and what needs no escape has none. */
function spelt(path: string): string {
  return path
    .replace(/[^!-~]+/gu, (text) => encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')))
    .replace(/%[\da-f]{2}/gi, (code) => {
      const character = String.fromCharCode(parseInt(code.slice(1), 16));
      return /[\w.~-]/.test(character) ? character : code.toUpperCase();
    });
}

/** With no regular expression, so that no pattern can make it slow. */
function matches(pattern: string, path: string): boolean {
  const isAnchored = pattern.endsWith('$');
  const [first, ...parts] = (isAnchored ? pattern.slice(0, -1) : pattern).split('*');
  if (!path.startsWith(first)) return false;
  const last = isAnchored ? parts.pop() : '';
  if (last === undefined) return path === first;
  let at = first.length;
  for (const part of parts) {
    at = path.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return path.length - last.length >= at && path.endsWith(last);
}
