import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../package.json';
import { cli, folderOf, page, PROGRAM } from '../test/support/cli';

const shop = () => folderOf({ '/': page('/'), '/account/orders': page('/account/orders') });
const sitemapIn = (folder) => readFileSync(join(folder, 'sitemap.xml'), 'utf8');

it.each([
  ['Git Bash', 'C:/Program Files/Git/account/**'],
  ['cmd.exe', "'/account/**'"],
  ['cmd.exe', "'/account/orders'"],
])('refuses a pattern that %s has changed, with a spelling that works', async (shell, pattern) => {
  const folder = shop();
  const { code, stderr } = await cli('sitemap', folder, '--exclude', pattern);
  expect([code, existsSync(join(folder, 'sitemap.xml'))]).toEqual([2, false]);
  expect(stderr).toContain(shell);

  await cli('sitemap', folder, '--exclude', /--exclude "(.*)"/.exec(stderr)[1]);
  expect(sitemapIn(folder)).not.toContain('account');
});

it.each([
  ['--block', 'C:/Program Files/Git/api/track', '--block https://'],
  ['--fallback', 'C:/Program Files/Git/index.html', '--fallback index.html'],
])('refuses what Git Bash makes of %s', async (option, value, spelling) => {
  expect(await cli('snapshot', shop(), option, value)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(spelling),
  });
});

describe('in an npm script', () => {
  function npmRun(flags, ownFlags = '') {
    const folder = shop();
    const seo = `node "${PROGRAM}" sitemap . ${ownFlags}`;
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ scripts: { seo } }));
    writeFileSync(join(folder, '.npmrc'), 'timeout=60000');
    const options = { cwd: folder, encoding: 'utf8', shell: true } as const;
    return { folder, ...spawnSync(`npm run seo ${flags}`, options) };
  }

  // PowerShell removes the `--` of `npm run seo -- --exclude …`.
  it.each(['--exclude=account/**', '--exclude account/**'])('refuses %s that npm kept', (flags) => {
    const { status, stderr } = npmRun(flags.replace('account/**', '"account/**"'));
    expect([status, stderr]).toEqual([2, expect.stringContaining('npm run seo "--" --exclude')]);
  });

  it.each([
    ['"--" --exclude "account/**"', ''],
    ['--exclude="account/**"', '--exclude "$npm_config_exclude"'],
  ])('takes %s', (flags, ownFlags) => {
    expect(sitemapIn(npmRun(flags, ownFlags).folder)).not.toContain('account');
  });
});

it.each(['--version', '-v'])('prints its version for %s', async (flag) => {
  expect(await cli(flag)).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});
