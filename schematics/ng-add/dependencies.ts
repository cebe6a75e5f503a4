import { chain, type Rule, type Tree } from '@angular-devkit/schematics';
import { addDependency } from '@schematics/angular/utility';

const CORE = 'node_modules/@angular/core/package.json';

export const DRAWING_PACKAGES = { '@takumi-rs/core': '^2.16.3' };

/** Adds the Angular packages that are missing, and `more`. npm alone would pick the newest versions. */
export function addPackages(tree: Tree, more: Record<string, string>): Rule {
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
  const angular: Record<string, string> = {
    '@angular/router': core,
    '@angular/cdk': `^${major}.0.0`,
    // A peer of the CDK from 22 on.
    ...(major >= 22 && { '@angular/forms': core }),
  };
  return chain(
    Object.entries({ ...(major ? angular : {}), ...more })
      .filter(([name]) => !versions[name])
      .map(([name, version]) => addDependency(name, version)),
  );
}
