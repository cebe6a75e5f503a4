import { CONFIG, OPTIONS, SERVER, Workspace } from '../testing/workspace';

jest.mock('ora', () => ({}));

const RELEASED = `{ siteUrl: 'https://old.example', defaults: { title: 'Lamps' } }`;
const LINES = '    provideSeo(seoOptions),\n    provideSeoMetaRouting(),\n    provideSeoDevtools()';

let template: Workspace;
let app: Workspace;
beforeAll(async () => (template = await Workspace.create()));
beforeEach(() => (app = template.copy()));

function setUpWith(options: string, declarations = ''): void {
  app.write(
    CONFIG,
    `import { provideSeo, provideSeoMetaRouting } from 'ngx-seo-head';
${declarations}
export const appConfig = {
  providers: [provideRouter(routes), provideSeo(${options}), provideSeoMetaRouting()]
};
`,
  );
}

describe('ng add in a new app', () => {
  it('writes the options to a file, with titles from index.html', async () => {
    app.useLazyBuild();
    app.prepareForProduction();
    await app.ngAdd();
    expect(app.read(OPTIONS)).toBe(`import type { SeoOptions } from 'ngx-seo-head';

export const seoOptions: SeoOptions = {
  siteUrl: 'https://shop.example',
  defaults: {
    title: 'Shop',
    titleTemplate: '%s | Shop',
  },
};
`);
    expect(app.output).toBe(`shop ships with an Express server.
Added:
- src/app/seo.options.ts: seoOptions; title: 'Shop', titleTemplate: '%s | Shop'; siteUrl: 'https://shop.example'
- src/app/app.config.ts: provideSeo(seoOptions), provideSeoMetaRouting(), provideSeoDevtools()
- src/server.ts: a handler for /robots.txt and /sitemap.xml
- package.json: @angular/cdk (for the SEO inspector, which production builds leave out)
Nothing is left to do.
`);
  });

  it('gives each new provider of a standalone app a line', async () => {
    await app.ngAdd();
    expect(app.read(CONFIG)).toContain(
      `    provideRouter(routes), provideClientHydration(withEventReplay()),\n${LINES}\n  ]`,
    );
    expect(app.read(CONFIG)).toContain(`import { seoOptions } from './seo.options';`);
    expect(app.read(CONFIG)).toContain(`{ provideSeoDevtools } from 'ngx-seo-head/devtools';`);
  });

  it('adds the providers to the root NgModule', async () => {
    app = await Workspace.create({ standalone: false });
    await app.ngAdd();
    expect(app.read('src/app/app-module.ts')).toContain(LINES);
    expect(app.read(SERVER)).toContain('createSeoHandler({');
  });

  it('changes nothing and says nothing on a second run', async () => {
    app.prepareForProduction();
    await app.ngAdd();
    const before = app.files();
    await app.ngAdd();
    expect(app.files()).toEqual(before);
    expect(app.output).toBe('');
  });

  it('keeps CRLF line ends and an indentation of tabs', async () => {
    for (const path of [CONFIG, SERVER]) {
      app.write(path, app.read(path).replaceAll('  ', '\t').replaceAll('\n', '\r\n'));
    }
    await app.ngAdd();
    for (const path of [CONFIG, SERVER, OPTIONS]) {
      expect(app.read(path)).toContain('seoOptions');
      expect(app.read(path)).not.toMatch(/(?<!\r)\n|\r(?!\n)|^\t* {2}/m);
    }
  });

  it('keeps a comment beside its provider, and does not take it for a call', async () => {
    app.write(
      CONFIG,
      'export const appConfig = {\n  providers: [\n    a() // provideSeo()\n  ],\n};\n',
    );
    await app.ngAdd();
    expect(app.read(CONFIG)).toContain(`    a(), // provideSeo()\n${LINES}\n  ],`);
  });

  it('adds a list of providers to a config that has none', async () => {
    app.write(CONFIG, 'export const appConfig = {};\n');
    await app.ngAdd();
    expect(app.read(CONFIG)).toContain(`{\n  providers: [\n${LINES},\n  ],\n};`);
  });

  it.each([
    ['no config', 'App', `App, {\n  providers: [\n${LINES},\n  ],\n}`],
    [
      'an inline config',
      'App, { providers: [a()] }',
      'App, { providers: [a(), provideSeo(seoOptions), provideSeoMetaRouting(), provideSeoDevtools()] }',
    ],
    [
      'a merge of configs that it cannot read',
      'App, mergeApplicationConfig(make())',
      `App, mergeApplicationConfig(make(), {\n  providers: [\n${LINES},\n  ],\n})`,
    ],
  ])('edits a bootstrap with %s, and says that the server needs the same', async (_, from, to) => {
    app.write(
      'src/main.ts',
      `import { App } from './app/app';\n\nbootstrapApplication(${from});\n`,
    );
    await app.ngAdd();
    expect(app.read('src/main.ts')).toContain(
      `'./app/seo.options';\n\nbootstrapApplication(${to});`,
    );
    expect(app.output).toContain("Give the server's config those providers too");
  });

  it('prints the providers where it cannot find their list', async () => {
    const config = 'export const appConfig = makeConfig();\n';
    app.write(CONFIG, config);
    await app.ngAdd();
    expect(app.read(CONFIG)).toBe(config);
    expect(app.output).toContain('provideSeo(seoOptions),\nprovideSeoMetaRouting(),');
  });

  it('refuses a site URL with no scheme', async () => {
    await expect(app.ngAdd({ siteUrl: 'shop.example' })).rejects.toThrow('must be an http(s) URL');
  });

  it('adds the router and the CDK’s peer at the installed version of the core', async () => {
    app.write('package.json', '{ "dependencies": { "@angular/core": "^22.0.0" } }');
    app.write('node_modules/@angular/core/package.json', '{ "version": "22.0.4" }');
    await app.ngAdd();
    expect(JSON.parse(app.read('package.json'))).toEqual({
      dependencies: {
        '@angular/cdk': '^22.0.0',
        '@angular/core': '^22.0.0',
        '@angular/forms': '22.0.4',
        '@angular/router': '22.0.4',
      },
    });
  });
});

describe('ng add in an app that calls provideSeo', () => {
  it('moves the options to the file, and adds only what is missing', async () => {
    setUpWith(RELEASED);
    await app.ngAdd();
    expect(app.read(OPTIONS)).toContain(`= {
  siteUrl: 'https://old.example',
  defaults: {
    title: 'Lamps',
    titleTemplate: '%s | Lamps',
  },
};`);
    expect(app.read(CONFIG)).toContain(
      '[provideRouter(routes), provideSeo(seoOptions), provideSeoMetaRouting(), provideSeoDevtools()]',
    );
    expect(app.read(SERVER)).toContain('...seoOptions,');
    expect(app.output).toContain('keeps its siteUrl, https://old.example');
  });

  it('keeps the comments, the template and the features that the user wrote', async () => {
    const options = `{\n  // Staging\n  siteUrl: 'https://old.example',\n  defaults: { titleTemplate: (title) => title + '!' },\n}`;
    setUpWith(`${options.replaceAll('\n', '\n  ')}, withBreadcrumbs()`);
    await app.ngAdd({});
    expect(app.read(OPTIONS)).toContain(`= ${options};`);
    expect(app.read(CONFIG)).toContain('provideSeo(seoOptions, withBreadcrumbs()),');
  });

  it.each([
    ['use a name of their file', '{ siteUrl }', `const siteUrl = 'https://old.example';`],
    ['are a function', `() => (${RELEASED})`, ''],
  ])('leaves options that %s, and prints the handler', async (_, options, declarations) => {
    setUpWith(options, declarations);
    await app.ngAdd();
    expect(app.read(CONFIG)).toContain(`provideSeo(${options}),`);
    expect(app.files()).not.toHaveProperty([`/${OPTIONS}`]);
    expect(app.read(SERVER)).toBe(template.read(SERVER));
    expect(app.output).toMatch(/could not be moved[^]*createSeoHandler\(\{/);
  });

  it('gives the server the options that the app imports from a file of its own', async () => {
    app.write('src/app/site.ts', `export const site = ${RELEASED};\n`);
    setUpWith('site', `import { site } from './site';`);
    await app.ngAdd({});
    expect(app.read(SERVER)).toMatch(/import \{ site \} from '.\/app\/site';[^]*\.\.\.site,/);
  });
});
