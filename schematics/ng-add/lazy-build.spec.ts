import { Workspace } from '../testing/workspace';

jest.mock('ora', () => ({}));

const FILE = 'angular.json';
const LAZY = 'ngx-seo-head-lazy';
const WITH_DEFAULTS = [LAZY, 'module', 'production'];
const LINE = `"conditions": ["${LAZY}", "module", "production"],`;

let template: Workspace;
let app: Workspace;
beforeAll(async () => {
  template = await Workspace.create();
  template.replace(FILE, '"allowedHosts": []', '"allowedHosts": ["shop.example"]');
});
beforeEach(() => (app = template.copy()));

function changeBuild(change: (build) => unknown): void {
  const workspace = JSON.parse(app.read(FILE));
  change(workspace.projects.shop.architect.build);
  app.write(FILE, JSON.stringify(workspace, null, 2));
}

/** The conditions of each configuration that has a list. */
function conditions(): Record<string, string[]> {
  const { configurations } = JSON.parse(app.read(FILE)).projects.shop.architect.build;
  return Object.fromEntries(
    Object.keys(configurations).map((name) => [name, configurations[name].conditions]),
  );
}

describe('ng add and the lazy build', () => {
  it.each(['@angular/build:application', '@angular-devkit/build-angular:application'])(
    'turns it on for production with %s, and says so in one line',
    async (builder) => {
      changeBuild((build) => (build.builder = builder));
      await app.ngAdd();
      expect(conditions()).toEqual({ production: WITH_DEFAULTS });
      expect(app.output).toMatch(/^- angular.json: the condition \S+ for production, .*$/m);
    },
  );

  it('adds one line, and keeps comments, tabs, CRLF and a byte order mark', async () => {
    const opening = '"production": { // Deployed\r\n';
    const before = `\uFEFF${app.read(FILE)}`
      .replaceAll('  ', '\t')
      .replaceAll('\n', '\r\n')
      .replace('"architect"', '"targets"')
      .replace('"production": {\r\n', opening);
    app.write(FILE, before);
    await app.ngAdd();
    expect(app.files()[`/${FILE}`]).toBe(
      before.replace(opening, `${opening}${'\t'.repeat(7)}${LINE}\r\n`),
    );
  });

  it.each([
    ['an empty configuration', {}, WITH_DEFAULTS],
    ['its own list', { conditions: ['module', 'shop'] }, [LAZY, 'module', 'shop']],
    ['an empty list', { conditions: [] }, [LAZY]],
  ])('takes %s, on many lines or on one', async (_, production, expected) => {
    for (const isOneLine of [false, true]) {
      changeBuild((build) => (build.configurations.production = production));
      if (isOneLine) app.write(FILE, JSON.stringify(JSON.parse(app.read(FILE))));
      await app.ngAdd();
      expect(conditions()).toEqual({ production: expected });
    }
  });

  it('repeats the conditions that a configuration inherits', async () => {
    app.setBuildOptions({ conditions: ['shop'] });
    await app.ngAdd();
    expect(conditions()).toEqual({ production: [LAZY, 'shop'] });
  });

  it('finds production under other names, and leaves what is added to another configuration', async () => {
    changeBuild((build) => {
      build.defaultConfiguration = 'live';
      build.configurations = {
        live: {},
        staging: { outputHashing: 'all' },
        preview: { optimization: { styles: false } },
        'prod-de': { localize: ['de'] },
        fr: { localize: ['fr'], budgets: [{ type: 'initial', maximumError: '1MB' }] },
        de: { localize: ['de'] },
        products: { fileReplacements: [] },
        'production-debug': { optimization: { scripts: false } },
        development: { optimization: false, outputHashing: 'all' },
      };
    });
    await app.ngAdd();
    const names = ['live', 'staging', 'preview', 'prod-de', 'fr'];
    expect(conditions()).toEqual(Object.fromEntries(names.map((name) => [name, WITH_DEFAULTS])));
    expect(app.output).toContain(names.join(', '));
  });

  it('says what to write where no configuration is for production', async () => {
    changeBuild((build) => delete build.configurations);
    const before = app.read(FILE);
    await app.ngAdd();
    expect(app.read(FILE)).toBe(before);
    expect(app.output).toContain(LINE.slice(0, -1));
  });

  it.each([
    ['a second run', () => app.ngAdd()],
    ['an app whose options have the condition', () => app.useLazyBuild()],
    [
      'Angular 19',
      () => app.write('node_modules/@angular/core/package.json', '{ "version": "19.2.14" }'),
    ],
    [
      'another builder',
      () => changeBuild((build) => (build.builder = '@angular-devkit/build-angular:browser')),
    ],
  ])('changes nothing and says nothing for %s', async (_, setUp) => {
    await setUp();
    const before = app.read(FILE);
    await app.ngAdd();
    expect(app.read(FILE)).toBe(before);
    expect(app.output).not.toContain(FILE);
  });
});
