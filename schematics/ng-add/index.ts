import { SchematicsException, type Rule } from '@angular-devkit/schematics';
import { summarize } from 'ngx-seo-head/internal';
import { parsePage } from 'ngx-seo-head/internal/html';
import { findApp } from './app';
import { addPackages, DRAWING_PACKAGES } from './dependencies';
import { turnOnLazyBuild } from './lazy-build';
import { ensureSiteUrl, shareOptions } from './options-file';
import { addProviders } from './providers';
import { serveSiteFiles } from './server';
import { addSocialImages } from './social-images';
import { quote } from './source';

interface Options {
  project?: string;
  siteUrl?: string;
  socialImages?: boolean;
}

export function ngAdd({ project, siteUrl, socialImages }: Options): Rule {
  return async (tree, { logger }) => {
    if (siteUrl && !(/^https?:\/\//i.test(siteUrl) && URL.canParse(siteUrl))) {
      throw new SchematicsException(
        `--site-url must be an http(s) URL such as https://shop.example, not "${siteUrl}".`,
      );
    }
    const app = await findApp(tree, project);
    const { title, canonical } = summarize(parsePage(tree.read(app.index)?.toString() ?? '').tags);
    if (canonical) {
      logger.warn(
        `${app.index} has a static canonical, ${canonical}. It tells crawlers that every route is that one page: remove it, and let siteUrl give each page its own.`,
      );
    }

    const context = { tree, logger, app };
    const shared = shareOptions(context, title);
    const hasSiteUrl = !!shared && ensureSiteUrl(context, shared, siteUrl);
    if (shared && !hasSiteUrl) {
      logger.info(`Write a siteUrl in ${shared.path} to get canonicals and absolute image URLs.`);
    }
    if (!shared && siteUrl) {
      logger.info(
        `The options of provideSeo are left as they are. See that they have siteUrl: ${quote(siteUrl)}.`,
      );
    }
    addProviders(context, shared);
    serveSiteFiles(context, shared, hasSiteUrl);
    if (socialImages) addSocialImages(context, shared, hasSiteUrl);
    turnOnLazyBuild(context);
    return addPackages(tree, socialImages ? DRAWING_PACKAGES : {});
  };
}
