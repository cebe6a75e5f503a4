import ts from 'typescript';
import type { Context } from './context';
import { OPTIONS, type SharedOptions } from './options-file';
import { findCalls, resolve } from './resolve';
import { findCallTakingConfig, findRootConfig } from './root-config';
import type { Source } from './source';
import { propertyOf, valueOf } from './syntax';

const MODULES: Record<string, string> = {
  provideSeo: 'ngx-seo-head',
  provideSeoMetaRouting: 'ngx-seo-head',
  provideSeoDevtools: 'ngx-seo-head/devtools',
};

/** Adds to the root providers those that the app calls nowhere. */
export function addProviders(context: Context, shared: SharedOptions | undefined): void {
  const { tree, summary, app } = context;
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

  const source = insertProviders(context, calls);
  if (!source) {
    return summary.toDo(
      `The root providers of ${app.name} were not found from ${app.main}. Add to them:`,
      [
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
  summary.changed(source.path, calls.join(', '));
  if (source.path === app.main && (app.rendering !== 'none' || app.viteConfig)) {
    summary.toDo(`Only a browser runs ${app.main}. Give the server's config those providers too.`);
  }
}

/** Gives the file that has taken the calls, not yet saved, or nothing if there is no safe place. */
function insertProviders(context: Context, calls: string[]): Source | undefined {
  const property = `providers: [\n${calls.map((call) => `  ${call},\n`).join('')}]`;
  const config = findRootConfig(context);
  if (!config) {
    const found = findCallTakingConfig(context);
    const last = found?.node.arguments.at(-1);
    if (!found || !last) return undefined;
    const literal = `{\n${property.replace(/^/gm, '  ')},\n}`;
    const text = found.source.layOut(literal, found.source.indentOf(last)).trimStart();
    found.source.replace(last.end, last.end, `, ${text}`);
    return found.source;
  }
  const value = valueOf(config.node, 'providers');
  const list = value && resolve(context.tree, config.source, value);
  if (list && ts.isArrayLiteralExpression(list.node)) {
    list.source.append(list.node, calls);
    return list.source;
  }
  if (propertyOf(config.node, 'providers') || config.node.properties.some(ts.isSpreadAssignment)) {
    return undefined;
  }
  config.source.append(config.node, [property]);
  return config.source;
}
