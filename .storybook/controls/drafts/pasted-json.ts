import { parse, printParseErrorCode, visit } from 'jsonc-parser';
import { isExact, type Understood } from './typed-text';

const MAX_DEPTH = 100;
const OPTIONS = { allowTrailingComma: true };
const UNQUOTED = 'put each name and text in straight double quotes';
const SLIPS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: UNQUOTED,
  PropertyNameExpected: UNQUOTED,
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing `}` is missing',
  CloseBracketExpected: 'a closing `]` is missing',
  EndOfFileExpected: 'more follows the end. Put several nodes in a list, as `[{…}, {…}]`',
  UnexpectedEndOfString: 'a text has no closing quote on its line',
  InvalidCharacter: 'a text holds a tab or another control character',
  InvalidEscapeCharacter: 'write a backslash as `\\\\`',
};

/** Reads JSON as people paste it: with comments, closing commas, or the `<script>` around it. */
export function readJson(text: string): Understood {
  // Code that is copied from a web page is often indented with no-break spaces.
  const bare = text.replace(/(?<=^|\n)[^\S\n]+/g, '');
  return /^\s*</.test(bare) ? readScripts(bare) : readBare(bare, 0);
}

function readScripts(html: string): Understood {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const scripts = [...page.scripts].filter(({ type }) => /ld\+json/i.test(type));
  if (!scripts.length)
    return { refusal: 'This HTML has no `<script type="application/ld+json">`.' };
  const nodes: unknown[] = [];
  for (const script of scripts) {
    const linesBefore = html.slice(0, html.indexOf(script.text)).split('\n').length - 1;
    const { value, refusal } = readBare(script.text, linesBefore);
    if (refusal) return { refusal };
    nodes.push(value);
    script.remove();
  }
  const value = nodes.length > 1 ? nodes.flat() : nodes[0];
  return page.querySelector(':is(head, body) > *') || page.body.textContent?.trim()
    ? { value, note: 'Only the JSON-LD is read from this HTML.' }
    : { value };
}

function readBare(json: string, linesBefore: number): Understood {
  /** The names in each object or list that is open. */
  const open: Set<string>[] = [];
  const refuse = (line: number, reason: string): never => {
    throw new SyntaxError(`Line ${linesBefore + line + 1}: ${reason}.`);
  };
  const begin = (_offset: number, _length: number, line: number): void => {
    if (open.push(new Set()) > MAX_DEPTH) refuse(line, `there are over ${MAX_DEPTH} levels`);
  };
  try {
    visit(
      json,
      {
        onObjectBegin: begin,
        onArrayBegin: begin,
        onObjectEnd: () => open.pop(),
        onArrayEnd: () => open.pop(),
        onObjectProperty(name, _offset, _length, line) {
          const names = open[open.length - 1];
          if (names.has(name)) refuse(line, `\`${name}\` is there twice, and only one would count`);
          names.add(name);
        },
        onLiteralValue(value, _offset, _length, line) {
          if (typeof value === 'number' && !isExact(value))
            refuse(line, 'a number of this size would be rounded. Put it in quotes');
        },
        onError(code, offset, _length, line) {
          const slip = SLIPS[printParseErrorCode(code)] ?? 'this is not JSON';
          const [near] = json.slice(offset, offset + 20).split(/[\n`]/);
          refuse(line, near.trim() ? `${slip}. Look near \`${near}\`` : slip);
        },
      },
      OPTIONS,
    );
  } catch (error) {
    return { refusal: (error as Error).message };
  }
  return { value: parse(json, [], OPTIONS) };
}
