import { auditHead } from 'ngx-seo-head/audit';

const url = 'https://shop.example/about';
const tag = (type, attrs) => ({ type, attrs, source: 'page' });
const sound = { canonical: url, 'og:url': url, hreflang: url, 'og:image': `${url}.png` };

function findings(urls) {
  const tags = [
    { ...tag('title', {}), content: 'About' },
    tag('meta', { name: 'description', content: 'About us' }),
    tag('link', { rel: 'canonical', href: urls.canonical }),
    tag('link', { rel: 'alternate', hreflang: 'en', href: urls.hreflang }),
    tag('meta', { property: 'og:url', content: urls['og:url'] }),
    tag('meta', { property: 'og:image', content: urls['og:image'] }),
  ];
  return auditHead(tags, { url });
}

describe.each(Object.keys(sound))('%s', (name) => {
  it.each([
    'undefined:///about',
    'localhost:4200/about',
    'file:///about',
    'htps://shop.example/about',
    'https:///about',
    'https:/about',
    'https://',
    'https://shop example/about',
    'https://shop.example:undefined/about',
  ])('gives one error, and nothing else, for %s', (value) => {
    expect(findings({ ...sound, [name]: value })).toMatchObject([
      {
        rule: 'url-relative',
        severity: 'error',
        message: expect.stringContaining(`"${value}" is not an http(s) URL`),
      },
    ]);
  });

  it('may have its scheme in capitals', () => {
    expect(findings({ ...sound, [name]: sound[name].replace('https', 'HTTPS') })).toEqual([]);
  });
});

it('leaves an inline image to the rule about images, but refuses an inline canonical', () => {
  const rules = (urls) => findings({ ...sound, ...urls }).map(({ rule }) => rule);
  expect(rules({ 'og:image': 'data:image/png;base64,AA' })).toEqual(['image-unsupported']);
  expect(rules({ canonical: 'data:text/html,a' })).toEqual(['url-relative']);
});
