import { SERVER, Workspace } from '../testing/workspace';

jest.mock('ora', () => ({}));

const ROUTES = 'src/app/app.routes.server.ts';
let fresh: Workspace, app: Workspace;
beforeAll(async () => (fresh = await Workspace.create()));
beforeEach(() => (app = fresh.copy()));

const allowedHosts = () =>
  JSON.parse(app.read('angular.json')).projects.shop.architect.build.options.security?.allowedHosts;

describe('ng add in a server-rendered app', () => {
  it("allows the site's host, and names the render mode and a proxy", async () => {
    await app.ngAdd();
    expect(allowedHosts()).toEqual(['shop.example']);
    expect(app.output).toMatch(/angular\.json: .*shop\.example in allowedHosts/);
    expect(app.output).toMatch(
      /Left to do:[^]*app\.routes\.server\.ts.*RenderMode\.Server[^]*trustProxyHeaders/,
    );
  });

  it('says that nothing is left once those are settled', async () => {
    app.prepareForProduction();
    await app.ngAdd();
    expect(app.output).toContain('Nothing is left to do.');
  });

  it.each([
    ['lacks the host', ['other.example'], true],
    ['is not there, as the builder may not know it', undefined, true],
    ['has a pattern for the host', ['*.example'], false],
  ])('leaves a list alone that %s', async (_, hosts, isNamed) => {
    app.setBuildOptions({ security: hosts && { allowedHosts: hosts } });
    await app.ngAdd();
    expect([allowedHosts(), /add "shop\.example" to/.test(app.output)]).toEqual([hosts, isNamed]);
  });

  it('asks for the host where it does not know it', async () => {
    await app.ngAdd({});
    expect([allowedHosts(), app.output]).toEqual([
      [],
      expect.stringMatching(/add your site's host to/),
    ]);
  });

  it('leaves the hosts to a server that names its own', async () => {
    app.replace(SERVER, 'AppEngine()', 'AppEngine({ allowedHosts: hosts })');
    await app.ngAdd();
    expect([allowedHosts(), app.output]).toEqual([
      [],
      expect.not.stringContaining('security.allowedHosts'),
    ]);
  });

  it('does not mind prerendered routes before a last one that is rendered on request', async () => {
    app.replace(ROUTES, "path: '**'", "path: 'about'");
    app.replace(ROUTES, /\];\s*$/, ", { renderMode: RenderMode.Server, path: '**' }];");
    await app.ngAdd();
    expect(app.output).not.toContain(ROUTES);
  });

  it('asks none of this of a static build', async () => {
    app.setBuildOptions({ outputMode: 'static' });
    await app.ngAdd();
    expect(app.output).not.toMatch(/allowedHosts|RenderMode|trustProxyHeaders/);
  });
});
