import { CONFIG, SERVER, SITE, Workspace } from '../testing/workspace';

jest.mock('ora', () => ({}));

const options = { siteUrl: SITE, socialImages: true };
let template: Workspace;
let app: Workspace;
beforeAll(async () => (template = await Workspace.create()));
beforeEach(() => (app = template.copy()));

const dependencies = () => JSON.parse(app.read('package.json')).dependencies;

describe('ng add --social-images', () => {
  it('adds the feature, the handler after the static files, and the package that draws', async () => {
    app.useLazyBuild();
    app.prepareForProduction();
    await app.ngAdd(options);
    expect(app.read(CONFIG)).toContain('provideSeo(seoOptions, withSocialImages()),');
    expect(app.read(CONFIG)).toMatch(/import {[^}]*withSocialImages[^}]*} from 'ngx-seo-head';/);
    expect(app.read(SERVER)).toMatch(
      /express\.static[^]*const socialImages = createImageHandler\({\n {2}\.\.\.seoOptions,[^]*angularApp\s*\.handle\(req\)/,
    );
    expect(app.read(SERVER).match(/new AngularAppEngine/g)).toHaveLength(1);
    expect(dependencies()['@takumi-rs/core']).toMatch(/^\^2\./);
    expect(app.output).toContain('Nothing is left to do.');
  });

  it('gives the same on an app that was set up before, and changes nothing the next time', async () => {
    const atOnce = template.copy();
    await atOnce.ngAdd(options);
    await app.ngAdd();
    expect(dependencies()['@takumi-rs/core']).toBeUndefined();
    await app.ngAdd({ socialImages: true });
    expect(app.files()).toEqual(atOnce.files());
    await app.ngAdd(options);
    expect(app.files()).toEqual(atOnce.files());
  });

  it('follows the layout of the features that are there', async () => {
    await app.ngAdd();
    const call = (more) => `provideSeo(\n      seoOptions,\n      withBreadcrumbs(),${more}\n    )`;
    app.replace(CONFIG, 'provideSeo(seoOptions)', call(''));
    await app.ngAdd(options);
    expect(app.read(CONFIG)).toContain(call('\n      withSocialImages(),'));
  });

  it('adds the command to the script of a static build', async () => {
    app.setBuildOptions({ outputMode: 'static', outputPath: { base: 'public/shop' } });
    await app.ngAdd(options);
    expect(app.read(SERVER)).not.toContain('createImageHandler');
    expect(app.read('package.json')).toContain('"seo": "ngx-seo-head images public/shop && ');
  });

  it('names no card while the handler is not mounted', async () => {
    app.replace(SERVER, '.handle(req)', '.handle(req, { res })');
    await app.ngAdd(options);
    expect(app.read(CONFIG)).not.toContain('withSocialImages');
    expect(app.output).toMatch(/createImageHandler[^]*again with --social-images/);
  });

  it('prints the lines where there is no siteUrl', async () => {
    await app.ngAdd({ socialImages: true });
    expect(app.read(CONFIG)).not.toContain('withSocialImages');
    expect(app.output).toMatch(
      /Give provideSeo a siteUrl[^]*after the static files[^]*createImageHandler/,
    );
  });
});
