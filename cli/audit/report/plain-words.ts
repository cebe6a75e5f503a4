// Messages are written for a terminal. This file rewords them for a reader who has none.
import { AUDIT_HELP } from '../../help';
import { printable } from '../../terminal';
import { RULE_TEXTS } from './rule-texts';

/** The phrases that tell what happened by a word of the command line, and their plain words. */
const PHRASES: [phrase: string, plain: string][] = [
  ['that --exclude leaves out', 'that the audit was told to leave out'],
  ['as --ignore says', 'which the audit was told to ignore'],
  ['as --staging sets', 'as the audit of a test site sets'],
  ['what --header sent', 'the password that the audit sent'],
  ['is not in the folder', 'is missing'],
  ['the baseline', 'the earlier release'],
  ['The baseline', 'The earlier release'],
];

const FLAGS = new Set(AUDIT_HELP.match(/--[a-z-]+/g));
/** A flag begins a word. Within a URL, the same letters don't. */
const FLAG = /(?<!\S)--[a-z-]+/g;
/** A page's text may hold quotes of its own, so all from the first to the last is left alone. */
const QUOTED = /".*"/;
/** A later sentence that tells what happened, and is no advice. */
const ACCOUNT = /^(The|It|Its) /;

/** A message with no flag. A later sentence that has one is advice for a terminal, and is left out. */
export function plainWords(message: string): string {
  return withoutQuoted(printable(message), (text) =>
    split(text).flatMap((sentence, index) => {
      const isKept = index === 0 || !hasFlag(sentence) || ACCOUNT.test(sentence);
      if (!isKept) return [];
      const plain = reworded(sentence);
      if (index > 0 && hasFlag(plain)) return [];
      return plain.replace(FLAG, (word) => (FLAGS.has(word) ? 'a setting of the audit' : word));
    }),
  ).join(' ');
}

/** The same for a line of `notChecked`, which also names rules by their ids. */
export function plainNote(line: string): string {
  const withHeadings = (text: string): string =>
    text.replace(/(?<!\S)[a-z]+(-[a-z\d]+)+(?=[,.]?(\s|$))/g, (id) =>
      Object.hasOwn(RULE_TEXTS, id) ? `“${RULE_TEXTS[id as keyof typeof RULE_TEXTS][0]}”` : id,
    );
  return withoutQuoted(plainWords(line), (text) => [withHeadings(text)])[0];
}

/** The sentences of a message. A full stop in what it quotes ends none. */
export function sentencesOf(message: string): string[] {
  return withoutQuoted(message, split);
}

function split(text: string): string[] {
  return text.split(/(?<=\.) (?=[A-Z]|--)/);
}

function hasFlag(sentence: string): boolean {
  return !!sentence.match(FLAG)?.some((word) => FLAGS.has(word));
}

function reworded(sentence: string): string {
  return PHRASES.reduce(
    (text, [phrase, plain]) => text.replaceAll(` ${phrase}`, ` ${plain}`),
    ` ${sentence}`,
  ).slice(1);
}

/** Gives `change` the text with empty quotes, and fills them again in what comes back. */
function withoutQuoted(text: string, change: (text: string) => string[]): string[] {
  const [quoted = ''] = QUOTED.exec(text) ?? [];
  return change(text.replace(QUOTED, '""')).map((part) => part.replace('""', () => quoted));
}
