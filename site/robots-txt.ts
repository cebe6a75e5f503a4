interface Rule {
  allows: boolean;
  pattern: string;
  /** Its path as the file has it. */
  value: string;
  /** Its length as it was written, which decides between rules. */
  rank: number;
}

/** RFC 9309 asks a crawler to read this much, and Google reads no more. */
const MAX_LENGTH = 500 * 1024;

/** A robots.txt, as RFC 9309 has Googlebot read it. */
export class RobotsTxt {
  readonly sitemaps: string[] = [];
  /** It has no rule and names no sitemap, and is a web page: a catch-all route has answered. */
  readonly isPage: boolean;
  readonly #rules: Rule[];

  /**
   * @param bytes The file as it was found, to be written back with nothing lost.
   * @param crawler Another crawler to read it as, in lower case.
   */
  constructor(
    readonly text: string,
    readonly bytes?: Uint8Array,
    crawler = 'googlebot',
  ) {
    const groups = new Map<string, Rule[]>();
    let agents = new Set<string>();
    let hasRules = false;
    let hasPaths = false;
    for (const line of text.slice(0, MAX_LENGTH).split(/\r\n?|\n/)) {
      const [key, value] = readLine(line);
      if (key === 'sitemap' && value) this.sitemaps.push(value);
      if (key === 'user-agent') {
        if (hasRules) [agents, hasRules] = [new Set(), false];
        const [agent] = /^(\*|[\w-]*)/.exec(value.toLowerCase())!;
        groups.set(agent, groups.get(agent) ?? []);
        if (agent === '*' || agent === crawler) agents.add(agent);
      } else if (key === 'allow' || key === 'disallow') {
        hasRules = true;
        hasPaths ||= groups.size > 0 && /^[/*]/.test(value);
        const written = spelt(value);
        const pattern = written.replace(/\$(?!$)/g, '%24');
        const rule = { allows: key === 'allow', pattern, value, rank: written.length };
        if (value) for (const agent of agents) groups.get(agent)!.push(rule);
      }
    }
    // A page's text or script may have a line such as `sitemap: true`.
    this.isPage =
      /^\s*</.test(text) && !hasPaths && !this.sitemaps.some((url) => /^https?:/i.test(url));
    // The longest rule that matches decides, and of two as long, the one that allows.
    this.#rules = (groups.get(crawler) ?? groups.get('*') ?? []).sort(
      (a, b) => b.rank - a.rank || +b.allows - +a.allows,
    );
  }

  blocks(url: string): boolean {
    return this.blockingRule(url) !== undefined;
  }

  /** The rule that blocks a URL, such as `Disallow: /*?`. */
  blockingRule(url: string): string | undefined {
    if (this.#rules.every(({ allows }) => allows)) return undefined;
    const path = spelt(url.replace(/^\w+:\/\/[^/?]*/, '') || '/')
      .replaceAll('*', '%2A')
      .replaceAll('$', '%24');
    if (path === '/robots.txt') return undefined;
    const rule = this.#rules.find(({ pattern }) => matches(pattern, path));
    return rule && !rule.allows ? `Disallow: ${rule.value}` : undefined;
  }
}

/** Like Googlebot, it forgives a missing colon and the usual misspellings of a key. */
function readLine(line: string): [key: string, value: string] {
  const [, name = '', afterColon, afterSpace] =
    /^(user agent|[a-z-]+)(?:\s*:\s*(.*)|\s+(\S+))$/is.exec(line.split('#', 1)[0].trim()) ?? [];
  const key = name
    .toLowerCase()
    .replace(/^user ?agent$/, 'user-agent')
    .replace(/^(diss?all?ow|diasllow|disallaw)$/, 'disallow')
    .replace(/^site-map$/, 'sitemap');
  return [key, afterColon ?? afterSpace ?? ''];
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
