// All but the list of pages. It is plain HTML, as a mail program or a PDF printer may run no script.
import type { AuditResult } from '../result';
import { findingsInFull, worstFirst } from './findings';
import { markup, type Markup } from './markup';
import { changesInFull, sinceBaseline } from './outcomes';
import { plainNote } from './plain-words';
import { totals, verdict } from './verdict';

export function overview(result: AuditResult): Markup {
  const parts = [
    verdict,
    totals,
    worstFirst,
    sinceBaseline,
    notChecked,
    findingsInFull,
    changesInFull,
  ];
  return markup`${parts.map((part) => part(result))}`;
}

function notChecked({ notChecked: lines }: AuditResult): Markup | false {
  return (
    lines.length > 0 &&
    markup`
<section aria-labelledby="not-checked">
  <h2 id="not-checked">What was not checked</h2>
  <ul class="not-checked">${lines.map((line) => markup`<li>${plainNote(line)}</li>`)}</ul>
</section>`
  );
}
