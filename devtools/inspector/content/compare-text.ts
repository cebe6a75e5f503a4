import type { SentText } from './sent-text';

/** What a comparison of the page's text with the server's has found. */
export type Comparison =
  { type: 'sent' } | { type: 'too-short' } | { type: 'missing'; percent: number };

/** Fewer missing characters than these may be a widget, such as a greeting or a clock. */
const LEAST_MISSING = { ofMost: 100, ofNearlyAll: 30 };
const NEARLY_ALL = 0.8;

export function compareText(shown: string[], sent: SentText): Comparison {
  const total = shown.reduce((sum, text) => sum + text.length, 0);
  const missing = shown.reduce((sum, text) => sum + sent.countMissing(text), 0);
  if (missing < total / 2) return { type: 'sent' };
  const least = missing >= total * NEARLY_ALL ? LEAST_MISSING.ofNearlyAll : LEAST_MISSING.ofMost;
  if (missing < least) return { type: 'too-short' };
  return { type: 'missing', percent: Math.round((100 * missing) / total) };
}
