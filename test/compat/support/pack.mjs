import { resolve } from 'node:path';
import { checkout, tempFolder } from './folder.mjs';

/**
 * Builds and packs the checkout as it stands, and gives the tarball's path. When COMPAT_TARBALL
 * names one that is packed already, gives that and leaves `dist` alone.
 */
export function pack(test) {
  if (process.env.COMPAT_TARBALL) return resolve(process.env.COMPAT_TARBALL);
  const folder = tempFolder(test);
  const { name, version } = checkout.readJson('package.json');
  checkout.run('npm', ['pack', '--pack-destination', folder.root]);
  return folder.path(`${name}-${version}.tgz`);
}
