// A git dependency builds itself into what the tarball holds, so the tarball's tests speak for both.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { checkout, tempFolder } from './support/folder.mjs';
import { pack } from './support/pack.mjs';

/** A repository of the checkout as it stands, since the tarball too has what is not committed. */
function snapshot(t) {
  const repository = tempFolder(t);
  const files = checkout.run('git', ['ls-files', '-z', '-c', '-o', '--exclude-standard']);
  for (const file of files.split('\0').filter((file) => file && existsSync(checkout.path(file)))) {
    cpSync(checkout.path(file), repository.path(file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@shop.example'];
  repository.run('git', ['init']);
  repository.run('git', ['add', '--all']);
  repository.run('git', [...author, 'commit', '--no-gpg-sign', '--no-verify', '-m', 'Snapshot']);
  return `git+${pathToFileURL(repository.root)}`;
}

/** Installs the package in an empty project, and gives a hash of each of its files, by path. */
async function installedFiles(t, source) {
  const project = tempFolder(t);
  project.write('package.json', '{}');
  await project.install([source]);
  const root = project.path('node_modules/ngx-seo-head');
  const hashOf = (file) =>
    createHash('sha256')
      .update(readFileSync(join(root, file)))
      .digest('hex');
  return Object.fromEntries(
    readdirSync(root, { recursive: true })
      .filter((file) => statSync(join(root, file)).isFile())
      .map((file) => [file, hashOf(file)]),
  );
}

await test('an install from git has the same files as one from the tarball', async (t) => {
  const expected = await installedFiles(t, pack(t));
  assert.ok('dist/fesm2022/ngx-seo-head.mjs' in expected, 'The tarball holds no build.');
  assert.deepEqual(await installedFiles(t, snapshot(t)), expected);
});
