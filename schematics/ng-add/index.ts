import { chain, SchematicsException, type Rule, type Tree } from '@angular-devkit/schematics';
import { addDependency, addRootProvider } from '@schematics/angular/utility';
import { summarize } from 'ngx-seo-head/internal';
import { parsePage } from 'ngx-seo-head/internal/html';
import { findApp, sourceCalls } from './app';

const PACKAGE = 'ngx-seo-head';

interface Options {
  project?: string;
  siteUrl?: string;
}

export function ngAdd({ project, siteUrl }: Options): Rule {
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

    const rules = [addMatchingCdk(tree)];
    const provide = (name: string, argument = ''): void => {
      if (sourceCalls(tree, app, name))
        logger.info(`${app.name} calls ${name}() already, and that is left as it is.`);
      else
        rules.push(
          addRootProvider(
            app.name,
            ({ code, external }) => code`${external(name, PACKAGE)}(${argument})`,
          ),
        );
    };
    const options = [
      siteUrl && `siteUrl: ${literal(siteUrl)}`,
      title && `defaults: { title: ${literal(title)} }`,
    ].filter(Boolean);
    provide('provideSeo', options.length ? `{ ${options.join(', ')} }` : '');
    provide('provideSeoMetaRouting');
    if (!siteUrl && !sourceCalls(tree, app, 'provideSeo')) {
      logger.info('Give provideSeo a siteUrl to get canonicals and absolute image URLs.');
    }
    return chain(rules);
  };
}

/** The `a11y` and `devtools` entry points need the CDK, and npm alone would pick its newest major. */
function addMatchingCdk(tree: Tree): Rule {
  const manifest = tree.readJson('package.json') as Record<
    string,
    Record<string, string> | undefined
  >;
  const versions = { ...manifest['dependencies'], ...manifest['devDependencies'] };
  const major = /\d+/.exec(versions['@angular/core'] ?? '')?.[0];
  return major && !versions['@angular/cdk']
    ? addDependency('@angular/cdk', `^${major}.0.0`)
    : chain([]);
}

function literal(text: string): string {
  return `'${text.replace(/[\\']/g, '\\$&')}'`;
}
