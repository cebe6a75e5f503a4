import { chain, type Rule, type Tree } from '@angular-devkit/schematics';
import { addDependency } from '@schematics/angular/utility';

const CORE = 'node_modules/@angular/core/package.json';

export const DRAWING_PACKAGES = { '@takumi-rs/core': '^2.16.3' };

function listedVersions(tree: Tree): Record<string, string> {
  const manifest = tree.readJson('package.json') as Record<
    string,
    Record<string, string> | undefined
  >;
  return { ...manifest['dependencies'], ...manifest['devDependencies'] };
}

/** The version of Angular that is installed, or else asked for. `major` is NaN where neither tells. */
export function angularVersion(tree: Tree): { core: string; major: number } {
  const core = tree.exists(CORE)
    ? (tree.readJson(CORE) as { version: string }).version
    : (listedVersions(tree)['@angular/core'] ?? '');
  return { core, major: Number(/\d+/.exec(core)?.[0]) };
}

/** Adds the Angular packages that are missing, and `more`. npm alone would pick the newest versions. */
export function addPackages(tree: Tree, more: Record<string, string>): Rule {
  const versions = listedVersions(tree);
  // The framework's packages ask for each other's exact version.
  const { core, major } = angularVersion(tree);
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
