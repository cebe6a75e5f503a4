import { metaToHeadTags, renderHead, streamHead, trustTag } from 'ngx-seo-head/core';

it('renders the charset and the base first, and text as text', () => {
  const fields = { title: '<A> & B', description: '"C"', meta: [{ charset: 'utf-8' }] };
  expect(renderHead(fields, { base: '/shop/', social: false })).toBe(
    '<meta charset="utf-8"><base href="/shop/"><title>&lt;A&gt; &amp; B</title><meta name="description" content="&quot;C&quot;">',
  );
});

it('keeps a trusted tag’s text inside its element, and gives scripts and styles the nonce', () => {
  const headTags = [
    trustTag({ type: 'script', attrs: { async: true }, content: 'say("</script>")' }),
    trustTag({ type: 'noscript', content: '<link rel="stylesheet" href="a.css"></noscript>' }),
  ];
  expect(renderHead({ headTags }, { nonce: 'n' })).toBe(
    '<script nonce="n" async="">say("\\u003c/script>")</script><noscript><link rel="stylesheet" href="a.css">&lt;/noscript></noscript>',
  );
});

it('streams one element a chunk, as UTF-8', async () => {
  const chunks = [];
  for await (const chunk of streamHead({ title: '💡', keywords: 'k' }, { social: false })) {
    chunks.push(Buffer.from(chunk).toString());
  }
  expect(chunks).toEqual(['<title>💡</title>', '<meta name="keywords" content="k">']);
});

it('turns a table of metas into head tags', () => {
  const headTags = metaToHeadTags({
    property: { 'book:tag': ['a', 'b'] },
    name: { rating: 'general', none: null },
  });
  expect(renderHead({ headTags })).toBe(
    '<meta property="book:tag" content="a"><meta property="book:tag" content="b"><meta name="rating" content="general">',
  );
});
