// Firebase, Vercel and Azure write a rule's source as a glob, a route or a regular expression.
import type { RedirectRule } from './host-settings';

/** Alternatives, as in `/blog{,/**}` or `/@(api|auth)/**`. */
const ALTERNATIVES = /\{([^{}]*,[^{}]*)\}|@\(([^()]*)\)/;
/** An end that takes the rest of the path: `**`, `(.*)`, `:name(.*)` or `:name*`. */
const REST = /(?<=^|\/)(?:\*\*(?:\/\*)?|\.\*|\(\.\*\)|:(\w+)(?:\(\.\*\)|(\*)))$/;
const SPECIAL = /[!$()*+?[\\\]^{|}]/;

/**
 * Gives a rule in the form that all hosts share. Where its source has no such form, the rule only
 * says which paths it may take, and not what they give.
 */
export function withPlainSource(rule: RedirectRule): RedirectRule[] {
  const { from, to, status } = rule;
  const [group, byComma, byBar] = ALTERNATIVES.exec(from) ?? [];
  if (group) {
    return (byComma?.split(',') ?? byBar.split('|')).flatMap((text) =>
      withPlainSource({ ...rule, from: from.replace(group, () => text) }),
    );
  }

  const [rest = '', name, isOptional] = REST.exec(from) ?? [];
  const start = from.slice(0, from.length - rest.length).replace(/^\/?/, '/');
  if (SPECIAL.test(start)) {
    // The fallback of a single-page app often leaves some paths out, as `/((?!api/).*)` does.
    const isFallback = status === 200 && /^!|^\*\*|^\/?(:\w+)?\(.*\.\*/.test(from);
    if (isFallback && to?.endsWith('.html')) return [{ ...rule, from: '/*' }];
    const known = start.slice(0, start.search(SPECIAL)).replace(/:\w*$/, '');
    return [{ ...rule, from: `${known}*`, to: undefined }];
  }
  if (!rest) return [{ ...rule, from: start }];

  const inTarget = name ? new RegExp(`:${name}\\b\\*?`, 'g') : /\$1/g;
  const below = { ...rule, from: `${start}*`, to: to?.replace(inTarget, ':splat') };
  if (!isOptional || start === '/') return [below];
  const bareTarget = below.to?.replace(/(?<=.)\/:splat|:splat/g, '');
  return [{ ...rule, from: start.slice(0, -1), to: bareTarget }, below];
}

/** Gives a rule whose source is a regular expression that must match the whole path. */
export function withRegexSource(rule: RedirectRule): RedirectRule[] {
  const from = rule.from.replace(/^\^|\$$/g, '').replace(/\\([./-])/g, '$1');
  // The character before `?` or `*` may be absent, and each side of `|` may start anywhere.
  const vague = from.includes('|') ? `(${from})` : from.replace(/[^.)\]](?=[?*])/, '($&)');
  return withPlainSource({ ...rule, from: vague.replace(/\.(?=[*+])(?!\*\)?$)/, '(.)') });
}
