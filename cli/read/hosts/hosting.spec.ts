import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderOf } from '../../../test/support/cli';
import { readHosting } from './hosting';

const OUT = 'dist/shop/browser';

function hostOf(files) {
  const project = folderOf({ '/angular.json': '{}', [`/${OUT}/index.html`]: '' });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), content.trim ? content : JSON.stringify(content));
  }
  return readHosting(join(project, OUT));
}

const firebase = (destination, more) => ({
  public: OUT,
  rewrites: [
    { source: '/api/**', function: 'api' },
    { source: '**', destination },
  ],
  ...more,
});
const netlify = '[[redirects]]\nfrom = "/*"\nto = "/index.html"\nstatus = 200';

it.each([
  [
    `${OUT}/_redirects`,
    '/api/* https://api.example/:splat 200\r\n/*  /index.html  200\r\n',
    'index.html',
    true,
  ],
  [
    `${OUT}/_redirects`,
    '# /* /index.html 200\n/de/* /de/index.csr.html 200',
    'index.csr.html',
    true,
  ],
  [`${OUT}/_redirects`, '/old /index.html 200\n/* /index.html 301', undefined, true],
  ['netlify.toml', netlify, 'index.html', true],
  ['wrangler.toml', `pages_build_output_dir = "./${OUT}"`, 'index.html', true],
  ['wrangler.toml', 'pages_build_output_dir = "docs"', undefined, undefined],
  ['wrangler.toml', 'main = "api.js"', undefined, undefined],
  [
    'wrangler.jsonc',
    `{ // "not_found_handling": "404-page"\n"assets": { "directory": "${OUT}", "not_found_handling": "single-page-application", } }`,
    'index.html',
    true,
  ],
  [
    'wrangler.json',
    { assets: { not_found_handling: '404-page', html_handling: 'drop-trailing-slash' } },
    '404.html',
    false,
  ],
  ['firebase.json', { hosting: firebase('/index.html') }, 'index.html', true],
  [
    'firebase.json',
    {
      hosting: [
        firebase('/index.html', { public: 'admin' }),
        firebase('/index.csr.html', { trailingSlash: false }),
      ],
    },
    'index.csr.html',
    false,
  ],
  ['firebase.json', { firestore: {} }, undefined, undefined],
  ['firebase.json', '{ broken', undefined, undefined],
  ['vercel.json', {}, 'index.html', false],
  [
    'vercel.json',
    { rewrites: [{ source: '/((?!api/).*)', destination: '/index.csr.html' }] },
    'index.csr.html',
    false,
  ],
  [
    'staticwebapp.config.json',
    { navigationFallback: { rewrite: '/index.html' } },
    'index.html',
    false,
  ],
  [
    'wrangler.toml',
    `name = "pages_build_output_dir = x"\n[assets]\ndirectory = '${OUT}'`,
    undefined,
    true,
  ],
  [
    'wrangler.toml',
    'assets = { not_found_handling = "404-page" }\nenv.live.assets.not_found_handling = "single-page-application"',
    undefined,
    true,
  ],
  [
    'netlify.toml',
    'redirects = [{ from = "/*", to = "/404.html", status = 404 }]',
    '404.html',
    true,
  ],
  ['netlify.toml', `[build]\npublish = "storybook"\n${netlify}`, undefined, undefined],
  [
    'netlify.toml',
    `[build]\nbase = "dist"\npublish = "shop/browser"\n${netlify}`,
    'index.html',
    true,
  ],
  ['netlify.toml', `${netlify}\nconditions = { Role = ["admin"] }`, undefined, true],
  [
    'vercel.json',
    { routes: [{ handle: 'filesystem' }, { src: '/.*', dest: '/404.html', status: 404 }] },
    '404.html',
    false,
  ],
])('reads the fallback and the slash from %s (%#)', (name, content, fallback, addsSlash) => {
  expect(hostOf({ [name]: content })).toMatchObject({ fallback, addsSlash });
});

it.each([
  [
    'nginx.conf',
    'error_page 404 /404.html; location / { try_files $uri $uri/ @app; } location @app { rewrite ^ /index.html; }',
  ],
  ['docker/default.conf', 'try_files $uri $uri/index.html /index.csr.html;'],
  [`${OUT}/.htaccess`, 'RewriteRule ^old$ /index.html\nErrorDocument 404 /404.html'],
  ['Caddyfile', 'try_files {path} /index.html\nfile_server'],
  [`${OUT}/web.config`, '<action type="Rewrite" url="/" />'],
])("guesses nothing from a web server's %s", (name, content) => {
  expect(hostOf({ [name]: content })).toMatchObject({ fallback: undefined, addsSlash: undefined });
});

it('knows no fallback where files disagree', () => {
  const files = { 'netlify.toml': netlify, 'firebase.json': { hosting: firebase('/404.html') } };
  expect(hostOf(files).fallback).toBeUndefined();
});

it.each([
  ['netlify.toml', '[build]\npublish = dist', 'line 2 is not valid TOML'],
  ['wrangler.jsonc', '{\n// Fine\n"assets" {} }', 'line 3 is not valid JSON'],
  ['vercel.json', { redirects: 'none' }, 'a setting has the wrong form'],
  [
    'firebase.json',
    { hosting: { redirects: [{ source: '/a', destination: 7 }] } },
    'a setting has the wrong form',
  ],
])('says why it could not read %s', (name, content, cause) => {
  expect(hostOf({ [name]: content }).unread).toEqual([
    expect.stringContaining(`the rules in ${name}, which could not be read: ${cause}`),
  ]);
});

it('takes _redirects for a sign of Netlify, unless there is a Wrangler file', () => {
  const files = { [`${OUT}/_redirects`]: '/* /index.html 200' };
  const wrangler = { 'wrangler.toml': `pages_build_output_dir = "${OUT}"` };
  expect(hostOf(files).lowersCase).toBe(true);
  expect(hostOf({ ...files, ...wrangler }).lowersCase).toBe(false);
});
