import { OPTIONS, SERVER, SITE, Workspace } from '../testing/workspace';

jest.mock('ora', () => ({}));

const COMMON_ENGINE = `import { CommonEngine } from '@angular/ssr/node';
import express from 'express';

export function app(): express.Express {
  const server = express();
  const engine = new CommonEngine();

  // Static files
  server.get('**', express.static(folder));

  server.get('**', (req, res, next) => {
    const { protocol, originalUrl, baseUrl, headers } = req;
    engine
      .render({
        bootstrap,
        documentFilePath: indexHtml,
        url: \`\${protocol}://\${headers.host}\${originalUrl}\`,
        providers: [{ provide: APP_BASE_HREF, useValue: baseUrl }],
      })
      .then((html) => res.send(html));
  });
  return server;
}
`;

let template: Workspace;
let app: Workspace;
beforeAll(async () => (template = await Workspace.create()));
beforeEach(() => (app = template.copy()));

function installEngine(file: string, takes: string): void {
  app.write(
    `node_modules/@angular/ssr/${file}`,
    `declare class AngularNodeAppEngine { handle(request: ${takes}): Promise<Response | null>; }`,
  );
}

describe('ng add and the server', () => {
  it('mounts the handler before the static files and their comment', async () => {
    installEngine('types/node.d.ts', 'IncomingMessage | Request');
    await app.ngAdd();
    expect(app.read(SERVER)).toContain(String.raw` */

/**
 * Serve /robots.txt and /sitemap.xml.
 */
const seo = createSeoHandler({
  ...seoOptions,
  render: (request) => angularApp.handle(request),
});

app.get(/\/(robots\.txt|sitemap(-\d+)?\.xml)$/, (req, res, next) => {
  seo(createWebRequestFromNodeRequest(req))
    .then((response) => (response ? writeResponseToNodeResponse(response, res) : next()))
    .catch(next);
});

/**
 * Serve static files`);
    expect(app.read(SERVER)).toContain(`  writeResponseToNodeResponse,
  createWebRequestFromNodeRequest,
} from '@angular/ssr/node';
import express from 'express';
import { join } from 'node:path';
import { createSeoHandler } from 'ngx-seo-head/server';
import { seoOptions } from './app/seo.options';
`);
  });

  it('renders with AngularAppEngine where the Node engine takes no web Request', async () => {
    installEngine('node/index.d.ts', 'IncomingMessage | Http2ServerRequest');
    await app.ngAdd();
    expect(app.read(SERVER)).toContain(`import { AngularAppEngine } from '@angular/ssr';`);
    expect(app.read(SERVER)).toMatch(/seoEngine = new AngularAppEngine\(\);[^]*seoEngine\.handle/);
  });

  it.each([
    [
      'a value of the file',
      '',
      '{ region }',
      '(request) => angularApp.handle(request, { region }),',
    ],
    [
      'a constant of the route',
      'const extra = { nonce: makeNonce() };',
      'extra',
      '(request) => {\n    const extra = { nonce: makeNonce() };\n    return angularApp.handle(request, extra);\n  },',
    ],
  ])('passes the engine %s, as the server’s own call does', async (_, before, extra, render) => {
    installEngine('types/node.d.ts', 'IncomingMessage | Request');
    app.replace(
      SERVER,
      /angularApp\s*\.handle\(req\)/,
      `${before}\n  angularApp.handle(req, ${extra})`,
    );
    await app.ngAdd();
    expect(app.read(SERVER)).toContain(`  render: ${render}\n});`);
  });

  it.each([
    ['the request', '', '{ user: req.user }', 'req'],
    ['a constant made from the request', 'const extra = { user: req.user };', 'extra', 'req'],
    ['a constant that a later line changes', 'const extra = {}; fill(extra);', 'extra', 'extra'],
  ])('prints the lines where the engine is passed %s', async (_, before, extra, name) => {
    app.replace(
      SERVER,
      /angularApp\s*\.handle\(req\)/,
      `${before}\n  angularApp.handle(req, ${extra})`,
    );
    const server = app.read(SERVER);
    await app.ngAdd();
    expect(app.read(SERVER)).toBe(server);
    expect(app.output).toContain(`uses ${name}, from a visitor's request`);
    expect(app.output).toContain(`.handle(request, ${extra})`);
  });

  it('renders with a CommonEngine as the server’s own route does', async () => {
    app.write(SERVER, COMMON_ENGINE);
    await app.ngAdd();
    expect(app.read(SERVER)).toContain(`
    render: async (request) => {
      const html = await engine.render({
        bootstrap,
        documentFilePath: indexHtml,
        url: request.url,
        providers: [{ provide: APP_BASE_HREF, useValue: '' }],
      });
      return new Response(html, { headers: { 'Content-Type': 'text/html' } });
    },
  });

  server.get(/`);
    expect(app.read(SERVER)).toContain('  });\n\n  // Static files\n');
  });

  it.each([
    ['/shop/', true],
    ['https://shop.example/shop/', true],
    ['/', false],
  ])('passes on the path of a baseHref of %s, if it has one', async (baseHref, hasPath) => {
    app.setBuildOptions({ baseHref });
    await app.ngAdd();
    expect(/baseHref: .*/.exec(app.read(SERVER))?.[0]).toBe(
      hasPath ? `baseHref: '/shop/',` : undefined,
    );
  });

  it('says nothing of a handler to an app with no server', async () => {
    app = await Workspace.create({ ssr: false });
    app.useLazyBuild();
    await app.ngAdd();
    expect(app.read(OPTIONS)).toContain(SITE);
    expect(Object.values(app.files()).join()).not.toContain('createSeoHandler');
    expect(app.output).not.toMatch(/handler/i);
  });

  it.each([
    ['is not Express', `export default { fetch: (request) => engine.handle(request) };\n`],
    [
      'gives its pages the Express response',
      COMMON_ENGINE.replace('useValue: baseUrl', 'useValue: res'),
    ],
    ['uses the handler’s name', `${COMMON_ENGINE}const seo = 1;\n`],
  ])('leaves a server that %s, and prints the lines', async (_, code) => {
    app.write(SERVER, code);
    await app.ngAdd();
    expect(app.read(SERVER)).toBe(code);
    expect(app.output).toMatch(/server.ts is left as it is[^]*const seo = createSeoHandler\(\{/);
  });

  it('waits for a siteUrl, and mounts the handler on the run that gives one', async () => {
    await app.ngAdd({});
    expect(app.read(SERVER)).toBe(template.read(SERVER));
    expect(app.output).toMatch(/needs a siteUrl[^]*createSeoHandler\(\{/);
    await app.ngAdd();
    expect(app.read(OPTIONS)).toContain(`{\n  siteUrl: '${SITE}',\n  defaults`);
    expect(app.read(SERVER)).toContain('createSeoHandler({');
  });
});

describe('ng add and an app’s own files', () => {
  it.each<[string, () => void]>([
    ['public/', () => app.write('public/robots.txt', 'User-agent: *\n')],
    ['the assets', () => app.setBuildOptions({ assets: ['src/robots.txt'] })],
    [
      'a glob of the assets',
      () => {
        app.write('static/robots.txt', '');
        app.setBuildOptions({ assets: [{ glob: '*.{txt,ico}', input: 'static', output: '/' }] });
      },
    ],
    ['a route', () => app.replace(SERVER, 'app.use(', `app.get('/robots.txt', own);\napp.use(`)],
  ])('leaves robots.txt to %s, and says what to add to it', async (_, arrange) => {
    arrange();
    await app.ngAdd();
    expect(app.read(SERVER)).toContain('  robots: false,\n});');
    expect(app.output).toContain(`Sitemap: ${SITE}/sitemap.xml`);
  });

  it('does not count a robots.txt that is served from a folder', async () => {
    app.write('static/robots.txt', '');
    app.setBuildOptions({ assets: [{ glob: '**/*', input: 'static', output: 'docs' }] });
    await app.ngAdd();
    expect(app.read(SERVER)).toContain('Serve /robots.txt and /sitemap.xml.');
  });

  it('names the app’s own sitemap in robots.txt, and serves no other', async () => {
    app.write('public/sitemap.xml', '<urlset/>');
    await app.ngAdd();
    expect(app.read(SERVER)).toContain(
      `  sitemap: false,\n  robots: { sitemaps: ['/sitemap.xml'] },`,
    );
  });

  it('mounts no handler in an app that has both', async () => {
    app.write('public/sitemap.xml', '<urlset/>');
    app.write('public/robots.txt', `Sitemap: ${SITE}/sitemap.xml\n`);
    await app.ngAdd();
    expect(app.read(SERVER)).toBe(template.read(SERVER));
    expect(app.output).toContain('keeps its own robots.txt');
    expect(app.output).not.toContain('Add to it');
  });
});
