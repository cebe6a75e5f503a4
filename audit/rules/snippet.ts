import { quote, type Page, type Rule, type Said } from '../page';

/** Roughly how wide text is in a result's sans-serif font, in ems. Results are cut by width. */
function width(text: string): number {
  let ems = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (/[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/u.test(segment))
      ems += 1;
    else if (/[ fijlrtI.,:;!'|()-]/.test(segment)) ems += 0.28;
    else if (/[mwMW]/.test(segment)) ems += 0.83;
    else ems += /\p{Lu}/u.test(segment) ? 0.68 : 0.55;
  }
  return ems;
}

function length(field: string, room: number, find: (page: Page) => Said | undefined): Rule {
  return {
    severity: 'hint',
    indexableOnly: true,
    check(page, report): void {
      const tag = find(page);
      const share = tag ? width(tag.value.slice(0, 2000)) / room : 0;
      if (!tag || share <= 1) return;
      const fitting = Math.floor([...tag.value.slice(0, 2000)].length / share);
      report(
        `The ${field} ${quote(tag.value)} will likely be cut after about ${fitting} characters. Shorten it, or put what matters first.`,
        tag,
      );
    },
  };
}

export const titleMissing: Rule = {
  severity: 'error',
  check(page, report) {
    if (!page.title) report('The page has no title. Set `title` on it, or a default one.');
  },
};

export const descriptionMissing: Rule = {
  severity: 'warning',
  indexableOnly: true,
  check(page, report) {
    if (page.meta('description').length) return;
    report('The page has no description, so search engines will pick one. Set `description`.');
  },
};

/** About 600 px at 20 px. */
export const titleLength = /* @__PURE__ */ length('title', 30, (page) => page.title);

/** About two lines of 600 px at 14 px, less the room lost where they break. */
export const descriptionLength = /* @__PURE__ */ length(
  'description',
  78,
  (page) => page.meta('description')[0],
);
