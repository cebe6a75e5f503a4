import { CONFIG, SERVER, SITE, Workspace } from '../testing/workspace';

jest.mock('ora', () => ({}));

let template: Workspace;
let app: Workspace;
beforeAll(async () => (template = await Workspace.create()));
beforeEach(() => (app = template.copy()));

/** The lines of `before` that `after` does not have in their order. A line may gain a comma. */
function lostLines(before: string, after: string): string[] {
  const rest = after.split('\n');
  return before.split('\n').filter((line) => {
    const index = rest.findIndex((other) => other === line || other === `${line},`);
    rest.splice(0, index + 1);
    return index < 0;
  });
}

describe('ng add and the user’s lines', () => {
  it('keeps each line of a new app, but for its empty list of hosts', async () => {
    await app.ngAdd({ siteUrl: SITE, socialImages: true });
    const after = app.files();
    expect(after[`/${SERVER}`]).toContain('createImageHandler');
    const lost = Object.entries(template.files()).flatMap(([path, text]) =>
      lostLines(text, after[path]),
    );
    expect(lost).toEqual([expect.stringContaining('"allowedHosts": []')]);
  });

  it('adds to a list on one line, and leaves it on that line', async () => {
    app.write(CONFIG, 'export const appConfig = { providers: [a(),  b(),] };\n');
    await app.ngAdd();
    expect(app.read(CONFIG)).toContain(
      '{ providers: [a(),  b(), provideSeo(seoOptions), provideSeoMetaRouting(), provideSeoDevtools(),] };\n',
    );
  });

  it.each([
    ['tabs and a last newline', '\t', '\n', '\n'],
    ['four spaces, CRLF and no last newline', '    ', '\r\n', ''],
  ])('keeps the order of a package.json, with its %s', async (_, indent, eol, end) => {
    const text = (manifest: object): string =>
      JSON.stringify(manifest, null, indent).replaceAll('\n', eol) + end;
    const dependencies = { rxjs: '7', '@angular/router': '21', '@angular/core': '21' };
    app = await Workspace.create({ ssr: false });
    app.write('package.json', text({ scripts: { build: 'b', test: 't' }, dependencies }));
    await app.ngAdd();
    expect(app.read('package.json')).toBe(
      text({
        scripts: { build: 'b', seo: app.manifest()['scripts']['seo'], test: 't' },
        dependencies: { '@angular/cdk': '^21.0.0', ...dependencies },
        devDependencies: { 'playwright-core': '^1.66.1' },
      }),
    );
  });
});
