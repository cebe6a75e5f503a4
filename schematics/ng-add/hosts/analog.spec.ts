import { CONFIG, OPTIONS, SITE, Workspace } from '../../testing/workspace';

jest.mock('ora', () => ({}));

let template: Workspace;
let app: Workspace;
beforeAll(async () => (template = await Workspace.create({ ssr: false })));
beforeEach(() => (app = template.copy()));

const VITE = 'vite.config.ts';
const ADDED = `ssr: { noExternal: ['ngx-seo-head'] }`;

beforeEach(() => {
  app.setBuildOptions({ configFile: VITE }, '@analogjs/platform:vite');
  app.write('index.html', '<title>Lamps</title>');
  app.write(VITE, 'export default defineConfig(() => ({\n  plugins: [analog()],\n}));\n');
});

describe('ng add and Analog', () => {
  it('reads the root index.html, has Vite bundle the library, and says how to get a sitemap', async () => {
    await app.ngAdd();
    expect(app.read(OPTIONS)).toContain(`title: 'Lamps'`);
    expect(app.read(VITE)).toContain(`],\n  ${ADDED},\n}));`);
    expect(app.manifest()['scripts']['seo']).toBeUndefined();
    expect(app.output).toContain(`sitemap http://localhost:3000 --site-url ${SITE} --out public`);
    const files = app.files();
    await app.ngAdd();
    expect(app.files()).toEqual(files);
  });

  it("selects the lazy build with a plugin that follows Analog's, for builds alone", async () => {
    await app.ngAdd();
    expect(app.read(VITE)).toContain(`  plugins: [analog(), {
    name: 'ngx-seo-head-lazy',
    apply: 'build',
    config: () => ({ resolve: { conditions: ['ngx-seo-head-lazy-vite'] } }),
  }],`);
    expect(app.output).toMatch(/vite\.config\.ts: .*loads after the first page/);
  });

  it.each([
    ['^1.18.0', 1],
    ['^2.1.0', 0],
  ])("corrects the server's flag only where Analog gets it wrong: %s", async (version, plugins) => {
    app.replace(
      'package.json',
      '"devDependencies": {',
      `"devDependencies": { "@analogjs/platform": "${version}",`,
    );
    await app.ngAdd();
    await app.ngAdd();
    expect(app.read(VITE).split("name: 'ngx-seo-head-server'")).toHaveLength(plugins + 1);
  });

  it('prints the plugin where the list of plugins is made elsewhere', async () => {
    app.replace(VITE, '[analog()]', 'makePlugins()');
    await app.ngAdd();
    expect(app.read(VITE)).not.toContain('lazy');
    expect(app.output).toMatch(/Left to do:[^]*name: 'ngx-seo-head-lazy'/);
  });

  it('adds no plugin where the config has the condition', async () => {
    app.replace(VITE, 'plugins:', `resolve: { conditions: ['ngx-seo-head-lazy'] }, plugins:`);
    await app.ngAdd();
    expect(app.read(VITE)).toContain('[analog()]');
    expect(app.output).not.toContain('lazy');
  });

  it('finds a config that the builder does not name', async () => {
    app.setBuildOptions({ configFile: undefined }, '@nx/vite:build');
    await app.ngAdd();
    expect(app.read(VITE)).toContain(ADDED);
  });

  it.each([
    [`{ ssr: { noExternal: ['a'] } }`, `{ ssr: { noExternal: ['a', 'ngx-seo-head'] } }`],
    [`{ ssr: { target: 'node' } }`, `{ ssr: { target: 'node', noExternal: ['ngx-seo-head'] } }`],
    ['{ ssr: { noExternal: true } }', '{ ssr: { noExternal: true } }'],
    ['() => { return { a }; }', `() => { return { a, ${ADDED} }; }`],
  ])('takes a config of %s', async (before, after) => {
    app.write(VITE, `export default defineConfig(${before});`);
    await app.ngAdd();
    expect(app.read(VITE)).toBe(`export default defineConfig(${after});`);
    expect(app.read(CONFIG)).toContain('provideSeo(seoOptions)');
  });

  it.each(['make()', '{ ...base }', '{ ssr: { noExternal: list } }'])(
    'changes no file for a config of %s, until that has the line',
    async (config) => {
      app.write(VITE, `export default defineConfig(${config});`);
      const files = app.files();
      await app.ngAdd();
      expect(app.files()).toEqual(files);
      expect(app.output).toContain(ADDED);
      app.write(VITE, `export default mergeConfig(${config}, { ${ADDED} });`);
      await app.ngAdd();
      expect(app.read(CONFIG)).toContain('provideSeo(seoOptions)');
    },
  );

  it.each([
    ['has a sitemap', '{ prerender: { sitemap: { host } } }', 'Nothing is left to do.'],
    ['writes only files', '{ static: true }', 'sitemap dist/analog/public'],
    ['renders on no server', '{ ssr: false }', 'ngx-seo-head snapshot'],
  ])('does not advise a crawl where Analog %s', async (_, options, advice) => {
    app.replace(VITE, 'analog()', `analog(${options})`);
    await app.ngAdd();
    expect(app.output).toContain(advice);
    expect(app.output).not.toContain('localhost');
  });
});
