import { withThen } from './then';

async function run(line: string, codes: Record<string, number> = {}) {
  const calls: string[] = [];
  const printed = { stdout: '', stderr: '' };
  const stream = (name: 'stdout' | 'stderr') => ({
    write: (text: string) => (printed[name] += text),
  });
  const command =
    (name: string): Parameters<typeof withThen>[0] =>
    (args, terminal) => {
      calls.push([name, ...args].join(' '));
      terminal.stdout.write(`${name};`);
      return Promise.resolve(codes[name] ?? 0);
    };
  const followers = { images: command('images'), sitemap: command('sitemap') };
  const terminal = { stdout: stream('stdout'), stderr: stream('stderr') };
  const code = await withThen(command('snapshot'), followers)(line.split(' '), terminal);
  return { code, calls, ...printed };
}

describe('--then', () => {
  it.each([
    ['npm', '--backend http://api'],
    ['pnpm', '-- --backend http://api'],
  ])('gives the first command the flags that %s adds to a script', async (_, added) => {
    expect(await run(`dist --then images --then=sitemap ${added}`)).toMatchObject({
      code: 0,
      calls: ['snapshot dist --backend http://api', 'images dist', 'sitemap dist'],
    });
  });

  it('passes on the options that describe the site, and no others', async () => {
    const { calls } = await run(
      'dist --site-url https://a.example --json --exclude a --backend http://api --exclude=b/** --trailing-slash --timeout 5 --then sitemap',
    );
    expect(calls[1]).toBe(
      'sitemap dist --site-url=https://a.example --exclude=a --exclude=b/** --trailing-slash',
    );
  });

  it.each([
    ['snapshot', ['snapshot dist']],
    ['images', ['snapshot dist', 'images dist']],
  ])('stops with the exit code of %s if that fails', async (name, calls) => {
    const result = await run('dist --then images --then sitemap', { [name]: 1 });
    expect(result).toMatchObject({ code: 1, calls });
  });

  it('leaves standard output to the first command with --json', async () => {
    const result = await run('dist --then sitemap --json');
    expect(result).toMatchObject({ stdout: 'snapshot;', stderr: 'sitemap;' });
  });

  it.each([
    ['dist --then constructor', '--then takes images or sitemap, not "constructor".'],
    ['dist --then', '--then takes images or sitemap, not "".'],
    ['--routes a.txt dist --then sitemap', 'the folder comes before the options'],
  ])('refuses "%s"', async (line, message) => {
    await expect(run(line)).rejects.toThrow(message);
  });
});
