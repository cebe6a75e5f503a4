import { SchematicsException, type Rule } from '@angular-devkit/schematics';
import { NodePackageInstallTask } from '@angular-devkit/schematics/tasks';
import { summarize } from 'ngx-seo-head/internal';
import { parsePage } from 'ngx-seo-head/internal/html';
import { findApp } from './app';
import type { Context } from './context';
import { addAngularPackages } from './dependencies';
import { detectHost } from './hosts/detect';
import type { HostSetup } from './hosts/host-setup';
import { turnOnLazyBuild } from './lazy-build';
import { Manifest } from './manifest';
import { reportOwnHeadCode } from './own-head-code';
import { addProviders } from './providers';
import { describeSite } from './site';
import { addSocialImages } from './social-images';
import { Summary } from './summary';

interface Options {
  project?: string;
  siteUrl?: string;
  socialImages?: boolean;
}

export function ngAdd(options: Options): Rule {
  return async (tree, schematic) => {
    const { project, siteUrl } = options;
    if (siteUrl && !(/^https?:\/\//i.test(siteUrl) && URL.canParse(siteUrl))) {
      throw new SchematicsException(
        `--site-url must be an http(s) URL such as https://shop.example, not "${siteUrl}".`,
      );
    }
    const app = await findApp(tree, project);
    const context = { tree, app, manifest: new Manifest(tree), summary: new Summary() };
    const host = detectHost(context);
    if (host.prepareBuild?.(context) ?? true) setUp(context, host, options);
    if (context.manifest.needsInstall) schematic.addTask(new NodePackageInstallTask());
    context.summary.print(schematic.logger, `${app.name} ships ${host.description}.`);
  };
}

function setUp(context: Context, host: HostSetup, { siteUrl, socialImages }: Options): void {
  const { tree, app, summary } = context;
  const { title, canonical } = summarize(parsePage(tree.read(app.index)?.toString() ?? '').tags);
  if (canonical) {
    summary.toDo(
      `${app.index} has a static canonical, ${canonical}. It tells crawlers that every route is that one page: remove it, and let siteUrl give each page its own.`,
    );
  }
  reportOwnHeadCode(context);
  const site = describeSite(context, title, siteUrl);
  addProviders(context, site.options);
  host.serveSiteFiles(context, site);
  host.prepareServer?.(context, site);
  if (socialImages) addSocialImages(context, host, site);
  (host.turnOnLazyBuild ?? turnOnLazyBuild)(context);
  addAngularPackages(context);
}
