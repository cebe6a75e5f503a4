import { auditHead } from 'ngx-seo-head/audit';

const isCut = (content) =>
  auditHead([{ type: 'title', attrs: {}, content, source: 'page' }]).some(
    ({ rule }) => rule === 'title-length',
  );

it.each([' ', '\u00a0', '\u202f'])(
  'takes a no-break space for as narrow as a space (%#)',
  (space) => {
    expect(isCut(Array(15).fill('one').join(space))).toBe(false);
    expect(isCut(Array(16).fill('one').join(space))).toBe(true);
  },
);
