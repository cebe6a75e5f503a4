import { Workspace } from '../testing/workspace';

jest.mock('ora', () => ({}));

let template: Workspace;
let app: Workspace;
beforeAll(async () => {
  template = await Workspace.create();
  template.useLazyBuild();
});
beforeEach(() => (app = template.copy()));

const FILE = 'src/app/head.ts';
const CANONICAL = `const link = doc.createElement('link'); link.setAttribute('rel', 'canonical');`;

describe('ng add and head code that an app has', () => {
  it.each([
    ['a canonical', CANONICAL],
    ['a canonical', `document.querySelector('link[rel=canonical]').href = url;`],
    ['titles', `inject(Title).setTitle(name);`],
    ['meta tags', `inject(Meta).updateTag({ name: 'description', content });`],
    ['hreflang links', `link.rel = 'alternate'; link.setAttribute('hreflang', code);`],
    ['JSON-LD', `script.type = 'application/ld+json';`],
    ['tags with another library', `import { useHead } from '@unhead/angular';`],
  ])('names a file that writes %s, and points to the guide', async (kind, code) => {
    app.write(FILE, code);
    await app.ngAdd();
    expect(app.output).toMatch(/Left to do:[^]*docs\/migrating\.md/);
    expect(app.output).toContain(`  ${FILE}: ${kind}\n`);
    expect(app.read(FILE)).toBe(code);
  });

  it.each([
    ['a comment', `// ${CANONICAL}`],
    ['a theme colour', `inject(Meta).updateTag({ name: 'theme-color', content });`],
    ['a title strategy', `class A extends TitleStrategy { a = inject(Title).setTitle(''); }`],
    ['the library', `inject(LinkService).set({ rel: 'canonical', href });`],
    ['tags of a post', `this.post.addTag('lamps');`],
  ])('has nothing to say of %s', async (_, code) => {
    app.write(FILE, code);
    app.prepareForProduction();
    await app.ngAdd();
    expect(app.output).toContain('Nothing is left to do.');
  });

  it('names the five files that write the most, and counts the rest', async () => {
    for (const name of 'abcdef') app.write(`src/app/${name}.ts`, `document.title = 'A';`);
    app.write(FILE, `document.title = 'A'; ${CANONICAL}`);
    await app.ngAdd();
    expect(app.output).toMatch(/head\.ts: titles, a canonical\n(.*: titles\n){4} {2}and 2 more/);
  });
});
