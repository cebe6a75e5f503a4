// Lists of addresses, each with what is said of it. They are whole, and are folded only on a screen.
import { append } from 'ngx-seo-head/internal';
import { readableUrl } from './addresses';
import { markup, type Markup } from './markup';
import { sentencesOf } from './plain-words';
import { withQuotes } from './text';

export interface Statement {
  message: string;
  pages: string[];
}

/**
 * The list follows its `<details>` and is not in it, as a closed one stays closed on paper unless
 * a script opens it. The styles fold it for a screen.
 */
export function places(name: string, statements: Statement[]): Markup {
  const { messages, ending } = withoutSharedEnding(statements.map(({ message }) => message));
  // A header's broken links are all on the same pages, which are then named once.
  const groups = new Map<string, Statement[]>();
  statements.forEach(({ pages }, index) =>
    append(groups, pages.join(' '), { message: messages[index], pages }),
  );
  const [first, ...others] = [...groups.values()].map(place);
  const advice =
    ending &&
    markup`<p class="shared">For each ${others.length ? 'one, here and below' : 'of these'}: ${quoting(ending)}</p>`;
  return markup`
<details><summary>The details and addresses</summary></details>
<div class="places" role="group" aria-label="${name}" tabindex="0">${[first, advice, others]}</div>`;
}

function place(statements: Statement[]): Markup {
  const [{ pages }] = statements;
  const said = statements.map(({ message }) => message && markup`<p>${quoting(message)}</p>`);
  if (pages.length === 1) return markup`\n<div><code>${readableUrl(pages[0])}</code>${said}</div>`;
  const items = pages.map((url) => markup`<li>${readableUrl(url)}</li>`);
  return markup`\n<div class="many">${said}<p>At ${pages.length.toLocaleString('en')} addresses:</p><ul>${items}</ul></div>`;
}

/** Messages of one kind tend to end in the same advice, which need not be read a thousand times. */
function withoutSharedEnding(messages: string[]): { messages: string[]; ending: string } {
  if (messages.length < 2) return { messages, ending: '' };
  const sentences = sentencesOf(messages[0]);
  const endings = sentences.slice(1).map((_, index) => sentences.slice(index + 1).join(' '));
  const ending = endings.find((text) => messages.every((one) => one.endsWith(`. ${text}`))) ?? '';
  return {
    messages: ending ? messages.map((one) => one.slice(0, -ending.length - 1)) : messages,
    ending,
  };
}

function quoting(message: string): Markup {
  return markup`${withQuotes(message, (text) => markup`<bdi>${text}</bdi>`)}`;
}
