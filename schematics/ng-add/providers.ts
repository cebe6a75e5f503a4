import ts from 'typescript';
import type { Context } from './context';
import { OPTIONS, type SharedOptions } from './options-file';
import { findCalls, resolve } from './resolve';
import { findRootConfig } from './root-config';
import { propertyOf, valueOf } from './syntax';

const MODULES: Record<string, string> = {
  provideSeo: 'ngx-seo-head',
  provideSeoMetaRouting: 'ngx-seo-head',
  provideSeoDevtools: 'ngx-seo-head/devtools',
};

/** Adds to the root providers those that the app calls nowhere. */
export function addProviders(context: Context, shared: SharedOptions | undefined): void {
  const { tree, logger, app } = context;
  const missing = Object.keys(MODULES).filter(
    (name) => !findCalls(tree, app.sourceRoot, name).length,
  );
  if (!missing.length) return;
  const options = missing.includes('provideSeo') ? shared : undefined;
  const calls = missing.map(
    (name) => `${name}(${name === 'provideSeo' && options ? OPTIONS : ''})`,
  );
  const imports = [...new Set(missing.map((name) => MODULES[name]))].map(
    (module) => [module, missing.filter((name) => MODULES[name] === module)] as const,
  );

  const config = findRootConfig(context);
  const value = config && valueOf(config.node, 'providers');
  const list = value && resolve(tree, config.source, value);
  const source = list?.source ?? config?.source;
  if (source && list && ts.isArrayLiteralExpression(list.node)) source.append(list.node, calls);
  else if (
    source &&
    config &&
    !propertyOf(config.node, 'providers') &&
    !config.node.properties.some(ts.isSpreadAssignment)
  ) {
    source.append(config.node, [`providers: [\n${calls.map((call) => `  ${call},\n`).join('')}]`]);
  } else {
    return logger.warn(
      [
        `The root providers of ${app.name} were not found from ${app.main}. Add to them:\n`,
        ...imports.map(([module, names]) => `import { ${names.join(', ')} } from '${module}';`),
        ...(options ? [`// Import ${OPTIONS} from ${options.path}.`] : []),
        '',
        ...calls.map((call) => `${call},`),
      ].join('\n'),
    );
  }
  for (const [module, names] of imports) source.import(module, names);
  if (options) source.import(source.specifierOf(options.path), [OPTIONS]);
  source.save();
}
