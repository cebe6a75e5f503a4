import { CONFIG, SERVER, SITE, Workspace } from '../../testing/workspace';

jest.mock('ora', () => ({}));

let template: Workspace;
let app: Workspace;
beforeAll(async () => (template = await Workspace.create()));
beforeEach(() => (app = template.copy()));

const ENGINE = `import { AngularAppEngine, createRequestHandler } from '@angular/ssr';

const engine = new AngularAppEngine();
`;
const CONTEXT = 'context?: { waitUntil(work: Promise<unknown>): void }';

const WORKER = `${ENGINE}
// For the CLI too.
export const reqHandler = createRequestHandler(async (req) => {
  const res = await engine.handle(req);
  return res ?? new Response(null, { status: 404 });
});

export default { fetch: reqHandler };
`;

const NETLIFY = `import { getContext } from '@netlify/angular-runtime/app-engine.js';
${ENGINE}
export async function netlifyAppEngineHandler(request: Request): Promise<Response> {
  const context = getContext();
  const page = await engine.handle(request, context);
  return page ?? new Response(null, { status: 404 });
}
`;

describe('ng add and a fetch server', () => {
  it('asks the handler before the engine, with the Worker’s context, and only once', async () => {
    app.write(SERVER, WORKER);
    await app.ngAdd();
    expect(app.read(SERVER)).toContain(`const engine = new AngularAppEngine();

/**
 * Serve /robots.txt and /sitemap.xml.
 */
const seo = createSeoHandler({
  ...seoOptions,
  render: (request) => engine.handle(request),
});

// For the CLI too.
export const reqHandler = createRequestHandler(async (req, _env?: unknown, ${CONTEXT}) => {
  const seoResponse = await seo(req, context);
  if (seoResponse) return seoResponse;

  const res = await engine.handle(req);`);
    expect(app.output).toMatch(
      /^shop ships with a fetch server[^]*Left to do:[^]*trustProxyHeaders/,
    );
    const files = app.files();
    await app.ngAdd();
    expect([app.files(), app.output]).toEqual([files, expect.not.stringContaining('Added')]);
  });

  it.each([
    [
      'a method that has the context',
      'export default { async fetch(req, env, ctx) {\n  return engine.handle(req);\n} };',
      'fetch(req, env, ctx) {\n  const seoResponse = await seo(req, ctx);',
    ],
    [
      'an arrow with no block',
      'export default { fetch: req => engine.handle(req) };',
      `(req, _env?: unknown, ${CONTEXT}) => seo(req, context).then((seoResponse) => seoResponse ?? engine.handle(req)) }`,
    ],
    [
      'a function that has another context',
      'async function fetch(req, env) {\n  const context = 1;\n  return engine.handle(req);\n}\nexport default { fetch };',
      `(req, env, _${CONTEXT}) {\n  const context = 1;\n  const seoResponse = await seo(req, _context);`,
    ],
  ])('mounts it in %s', async (_, code, expected) => {
    app.write(SERVER, `${ENGINE}${code}\n`);
    await app.ngAdd();
    expect(app.read(SERVER)).toContain(expected);
  });

  it('says where the context goes if the runtime does not call the function that renders', async () => {
    app.write(SERVER, WORKER.replace('fetch: reqHandler', 'fetch: (req) => reqHandler(req)'));
    await app.ngAdd();
    expect(app.read(SERVER)).toContain('(async (req) => {\n  const seoResponse = await seo(req);');
    expect(app.output).toContain('seo(req, context)');
  });

  it.each([
    [
      'passes the engine its bindings',
      'export default { fetch: (req, env) => engine.handle(req, { env }) };',
    ],
    ['has a router of its own', `router.get('*', (c) => engine.handle(c.req.raw));`],
  ])('leaves one that %s, and prints lines with no Express', async (_, code) => {
    app.write(SERVER, ENGINE + code);
    await app.ngAdd();
    expect(app.read(SERVER)).toBe(ENGINE + code);
    expect(app.output).toContain('await seo(request, context)');
    expect(app.output).not.toContain('@angular/ssr/node');
  });

  it('leaves robots.txt to a server that answers it', async () => {
    app.write(
      SERVER,
      WORKER.replace('  const res', `  if (path(req) === '/robots.txt') return own;\n$&`),
    );
    await app.ngAdd();
    expect(app.read(SERVER)).toContain('robots: false');
  });

  it.each([
    ['a Worker', WORKER],
    ['Netlify', NETLIFY],
  ])('has no page name a card on %s, and says why', async (_, code) => {
    app.write(SERVER, code);
    await app.ngAdd({ siteUrl: SITE, socialImages: true });
    expect(app.read(CONFIG)).toContain('provideSeo(seoOptions),');
    expect(app.read('package.json')).not.toContain('takumi');
    expect(app.output).toContain('--social-images is left out');
  });
});

describe('ng add and Netlify', () => {
  it.each<[string, () => void]>([
    ['netlify.toml', () => app.write('netlify.toml', '')],
    ['the runtime', () => app.replace('package.json', '"express"', '"@netlify/angular-runtime"')],
  ])('leaves the stock server of an app that has %s, and prints the lines', async (_, arrange) => {
    arrange();
    await app.ngAdd();
    expect(app.read(SERVER)).toBe(template.read(SERVER));
    expect(app.output).toMatch(/netlifyAppEngineHandler[^]*await seo\(request, context\)/);
  });

  it('mounts the handler in Netlify’s own server, and renders with its context', async () => {
    app.write(SERVER, NETLIFY);
    await app.ngAdd();
    expect(app.read(SERVER)).toContain(
      'render: (request) => {\n    const context = getContext();\n    return engine.handle(request, context);\n  },',
    );
    expect(app.read(SERVER)).toContain('await seo(request, getContext());');
  });

  it('takes the context as a parameter where the server does not import it', async () => {
    app.write(SERVER, NETLIFY.replace(/.*getContext.*\n/g, '').replace(', context', ''));
    await app.ngAdd();
    expect(app.read(SERVER)).toContain(`netlifyAppEngineHandler(request: Request, ${CONTEXT})`);
  });
});
