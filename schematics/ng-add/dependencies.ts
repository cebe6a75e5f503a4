import { chain, type Rule, type Tree } from '@angular-devkit/schematics';
import { addDependency } from '@schematics/angular/utility';

const CORE = 'node_modules/@angular/core/package.json';

/** Adds the Angular packages that are missing. npm alone would pick their newest versions. */
export function addAngularPackages(tree: Tree): Rule {
  const manifest = tree.readJson('package.json') as Record<
    string,
    Record<string, string> | undefined
  >;
  const versions = { ...manifest['dependencies'], ...manifest['devDependencies'] };
  // The framework's packages ask for each other's exact version.
  const core = tree.exists(CORE)
    ? (tree.readJson(CORE) as { version: string }).version
    : (versions['@angular/core'] ?? '');
  const major = Number(/\d+/.exec(core)?.[0]);
  if (!major) return chain([]);
  const needed: Record<string, string> = {
    '@angular/router': core,
    '@angular/cdk': `^${major}.0.0`,
    // A peer of the CDK from 22 on.
    ...(major >= 22 && { '@angular/forms': core }),
  };
  return chain(
    Object.entries(needed)
      .filter(([name]) => !versions[name])
      .map(([name, version]) => addDependency(name, version)),
  );
}
