import { checkout, tempFolder } from './folder.mjs';

/** Builds and packs the checkout as it stands, and gives the tarball's path. */
export function pack(test) {
  const folder = tempFolder(test);
  const { name, version } = checkout.readJson('package.json');
  checkout.run('npm', ['pack', '--pack-destination', folder.root]);
  return folder.path(`${name}-${version}.tgz`);
}
