import { TextDecoder, TextEncoder } from 'node:util';
import fc from 'fast-check';
import { applyEdits, editsInArgs, editsInFragment, fragmentOf } from '../edits';
import { ALL_CONTROLS } from '../fields';
import { changeForm } from '../panel/change-form';
import { controlOfPart, draftOf, hasParts, isBlank } from './draft';
import { readDraft } from './read-draft';

// jsdom has neither.
Object.assign(globalThis, { TextDecoder, TextEncoder });

const read = (name, draft) => readDraft(ALL_CONTROLS[name], draft, name);
const refusal = (text) => ({
  value: undefined,
  remarks: [expect.objectContaining({ isRefusal: true, text: expect.stringContaining(text) })],
});
const text = (text) => ({ kind: 'text', text });
const dated = (text) => ({
  kind: 'object',
  parts: [{ name: 'publishedTime', draft: { kind: 'date', text } }],
});

describe('what is typed', () => {
  it.each([
    ['02/30/2026', 'year-month-day'],
    ['03/04/2026', 'year-month-day'],
    ['2026-02-30', 'no such day'],
    ['2026-03-04T25:00', 'with a time'],
  ])('refuses the date %s', (typed, reason) => {
    expect(read('article', dated(typed))).toEqual(refusal(reason));
  });

  it.each([
    ['1,200', 'digits alone'],
    ['4o4', 'digits alone'],
    ['0x10', 'digits alone'],
    ['007', 'leading zero'],
    ['12345678901234567890', 'rounded'],
    ['1e999', 'rounded'],
  ])('refuses the number %s', (text, reason) => {
    expect(read('status', { kind: 'number', text })).toEqual(refusal(reason));
  });

  it.each([
    ['lamps', '/lamps', 0],
    [' /a b?q=ä#top ', '/a%20b?q=%C3%A4#top', 0],
    ['/50%25', '/50%25', 0],
    ['about.html', '/about.html', 0],
    ['https://lamps.example/sale?page=2', '/sale?page=2', 1],
    ['//lamps.example//sale', '/sale', 1],
    ['lamps.example/sale', '/sale', 1],
    ['www.lamps.example', '/', 1],
    ['localhost:4200/sale', '/sale', 1],
  ])('understands the address %s', (text, address, notes) => {
    const { value, remarks } = read('address', { kind: 'address', text });
    expect([value, remarks.length]).toEqual([address, notes]);
  });

  it.each([
    ['/50%', '%25'],
    ['/sale?off=50%', '%25'],
    ['/caf%E9', '%25'],
    ['/lamps(new)', '%28'],
    ['https://', 'Write a path'],
    ['https:/sale', 'Write a path'],
    ['mailto:a@lamps.example', 'Write a path'],
  ])('refuses the address %s', (text, reason) => {
    expect(read('address', { kind: 'address', text })).toEqual(refusal(reason));
  });

  const script = (json) => `<script type="application/ld+json">${json}</script>`;

  it.each([
    ['{ "a": "", "b": [], "c": null }', { a: '', b: [], c: null }],
    ['\ufeff{ "a": 1, // one\n }', { a: 1 }],
    ['{\n\u00a0\u00a0"a": "\u00a0" }', { a: '\u00a0' }],
    [script('{"a":"&amp; <b>"}'), { a: '&amp; <b>' }],
    [`<!-- SEO -->${script('{"a":1}')}\n${script('[{"a":2}]')}`, [{ a: 1 }, { a: 2 }]],
  ])('understands the JSON-LD %s', (text, value) => {
    expect(read('jsonLd', { kind: 'json', text })).toEqual({ value, remarks: [] });
  });

  it('says that the other tags in pasted HTML are not read', () => {
    const html = `<title>Moon</title><script>run()</script>${script('{"a":1}')}`;
    expect(read('jsonLd', { kind: 'json', text: html })).toEqual({
      value: { a: 1 },
      remarks: [expect.objectContaining({ isRefusal: false })],
    });
  });

  it.each([
    ["{ name: 'Moon' }", 'Line 1: put each name and text in straight double quotes'],
    ['{\n“name”: 1 }', 'Line 2: put each name'],
    [`\n${script('\n{ "a": 1')}`, 'Line 3: a closing `}` is missing'],
    ['{ "a": 1,\n"a": 2 }', 'Line 2: `a` is there twice'],
    ['{"a":1 "b":2}', 'Line 1: a comma is missing. Look near `"b":2}`.'],
    ['{}\n{}', 'several nodes in a list'],
    ['{ "gtin": 12345678901234567890 }', 'rounded'],
    ['['.repeat(101), 'over 100 levels'],
    ['<meta name="a">', 'has no `<script'],
  ])('refuses the JSON-LD %s', (text, reason) => {
    expect(read('jsonLd', { kind: 'json', text })).toEqual(refusal(reason));
  });

  it.each([
    ['link', { rel: 'icon' }, 'Give this tag its `href`'],
    ['meta', { name: 'theme-color' }, 'Give this tag its `content`'],
    ['headTags', { type: 'LINK', attrs: { rel: 'icon' } }, 'Give this tag its `href`'],
  ])('refuses a tag in %s that the library would take for unset', (name, tag, reason) => {
    expect(read(name, draftOf(ALL_CONTROLS[name], [tag]))).toEqual(refusal(reason));
  });

  it('refuses a row with no name, no value or a name that is taken, and keeps the others', () => {
    const rows = [
      ['de', '/de'],
      ['', '/fr'],
      ['it', ''],
      ['de ', '/at'],
      ['', ''],
    ];
    const parts = rows.map(([name, url]) => ({ name, draft: text(url) }));
    const { value, remarks } = read('alternates', { kind: 'map', parts });
    expect(value).toEqual({ de: '/de' });
    expect(remarks.map(({ path }) => path)).toEqual([2, 3, 4].map((row) => `alternates.${row}`));
  });
});

describe('a change of form', () => {
  const change = (control, draft, label) =>
    changeForm(
      control,
      draft,
      control.forms.find((form) => form.label === label),
    );
  const NODE = { '@type': 'Thing', name: '', tags: [], size: 2, isNew: true, parent: null };

  it.each([
    ['robots', 'nofollow,NOARCHIVE', 'Object', { follow: false, noarchive: true }],
    ['robots', 'max-snippet: -1', 'Object', { maxSnippet: -1 }],
    ['robots', 'unavailable_after:2030-01-02', 'Object', { unavailableAfter: '2030-01-02' }],
    [
      'robots',
      { index: false, maxImagePreview: 'large' },
      'Text',
      'noindex, max-image-preview:large',
    ],
    ['image', '/a.jpg', 'Object', { url: '/a.jpg' }],
    ['image', [{ url: '/a.jpg' }], 'URL', '/a.jpg'],
    ['keywords', 'brass', 'List', ['brass']],
    ['title', '0', 'Number', 0],
    ['twitterCard', 'summary', 'Text', 'summary'],
    ['jsonLd', NODE, 'Pasted JSON', NODE],
  ])('carries %s: %j over to %s', (name, value, label, expected) => {
    const control = ALL_CONTROLS[name];
    expect(read(name, change(control, draftOf(control, value), label)).value).toEqual(expected);
  });

  it('carries pasted JSON over to rows, with its empty values', () => {
    const pasted = { kind: 'json', text: JSON.stringify(NODE) };
    expect(read('jsonLd', change(ALL_CONTROLS.jsonLd, pasted, 'Object'))).toEqual({
      value: NODE,
      remarks: [],
    });
  });

  it('keeps what one form lost through several others, and what was typed in those', () => {
    const { image } = ALL_CONTROLS;
    const first = { url: '/a.jpg', alt: 'Moon' };
    const through = (draft, ...labels) =>
      labels.reduce((each, label) => change(image, each, label), draft);
    const url = through(draftOf(image, [first, '/b.jpg']), 'false', 'URL');
    expect(read('image', url).value).toBe('/a.jpg');
    expect(read('image', through(url, 'Object')).value).toEqual(first);

    const list = through({ ...url, text: '/c.jpg' }, 'List');
    expect(read('image', list).value).toEqual([first, '/b.jpg']);
    expect(read('image', through(list, 'URL')).value).toBe('/c.jpg');
  });

  const words = fc.constantFrom(
    '',
    'a b',
    '7',
    'true',
    'noindex, nope',
    '{"a":"b"}',
    '[{"c":1},2]',
  );

  /** Any draft that a person could make in a control. */
  function drafts(control, depth = 2) {
    return fc.constantFrom(...control.forms).chain((form) => {
      const { kind } = form;
      if (kind === 'false') return fc.constant({ kind });
      if (kind === 'choice')
        return fc.constantFrom(...form.values).map((value) => ({ kind, text: String(value) }));
      if (!hasParts(form)) return words.map((text) => ({ kind, text }));
      const names = { list: [''], map: ['', 'a', 'b'] }[kind] ?? Object.keys(form.properties);
      const part = fc
        .constantFrom(...names)
        .chain((name) =>
          drafts(controlOfPart(form, name), depth - 1).map((draft) => ({ name, draft })),
        );
      const parts =
        kind === 'object'
          ? fc.uniqueArray(part, { maxLength: 2, selector: ({ name }) => name })
          : fc.array(part, { maxLength: 2 });
      return depth ? parts.map((parts) => ({ kind, parts })) : fc.constant({ kind });
    });
  }

  it('gives the same value and refusals after the way to any form of any control, and back', () => {
    const controls = Object.values(ALL_CONTROLS);
    const jsonValue = ALL_CONTROLS.jsonLd.forms[0].entry;
    const trips = fc
      .oneof(
        fc.constantFrom(...controls),
        fc.constantFrom(jsonValue, ALL_CONTROLS.jsonLd, ALL_CONTROLS.robots, ALL_CONTROLS.image),
      )
      .chain((control) =>
        fc.tuple(
          fc.constant(control),
          drafts(control).filter((draft) => !isBlank(draft)),
          fc.constantFrom(...control.forms),
        ),
      );
    const outcome = (control, draft) => {
      const { value, remarks } = readDraft(control, draft);
      return [value, remarks.filter(({ isRefusal }) => isRefusal).map(({ text }) => text)];
    };
    fc.assert(
      fc.property(trips, ([control, draft, form]) => {
        const home = control.forms.find(({ kind }) => kind === draft.kind);
        const back = changeForm(control, changeForm(control, draft, form), home);
        expect(outcome(control, back)).toEqual(outcome(control, draft));
      }),
      { numRuns: 1000, seed: 1 },
    );
  });
});

describe('a link', () => {
  it('opens with the fragment that was shared', () => {
    const json = `{"title":{"kind":"false","kept":[{"kind":"text","text":"Mond ☾"}]},"keywords":{"kind":"list","parts":[{"name":"","draft":{"kind":"text","text":"brass"}}]}}`;
    const edits = editsInFragment(`#edits=${Buffer.from(json).toString('base64url')}&globals=a:b`);
    expect(applyEdits({ title: 'Heron', locale: 'en' }, edits)).toEqual({
      values: { title: false, locale: 'en', keywords: ['brass'] },
      remarks: [expect.objectContaining({ path: 'title', isRefusal: false })],
    });
  });

  it('opens with the values in its args', () => {
    const initial = { title: 'Heron', description: 'Brass', edits: '' };
    const packed = { description: null, status: 'gone', data: { descripton: 'x' } };
    const edits = Buffer.from(JSON.stringify(packed)).toString('base64url');
    const opened = editsInArgs({ ...initial, ogType: 'product', edits }, initial);
    expect(applyEdits(initial, opened)).toEqual({
      values: { title: 'Heron', ogType: 'product', status: 'gone', data: { descripton: 'x' } },
      remarks: [],
    });
  });

  it.each(['{"title":"Moon"}', '{"title":{"kind":"list","parts":[1]}}', '[]', '{"tit'])(
    'is not read if it holds %s',
    (json) => {
      expect(editsInFragment(`#edits=${Buffer.from(json).toString('base64url')}`)).toBeUndefined();
    },
  );

  it('refuses an edit that no address could hold, and keeps the others', () => {
    const edits = { title: text('Moon'), description: text('x'.repeat(400_000)) };
    const outcome = { values: { title: 'Moon' }, remarks: refusal('too long').remarks };
    expect(applyEdits({}, edits)).toEqual(outcome);
    expect(applyEdits({}, editsInFragment(fragmentOf(edits)))).toEqual(outcome);
  });
});
