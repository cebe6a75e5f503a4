import dns from 'node:dns';
import { createServer } from 'node:http';
import { cli, links, page, serverOf, SITE } from '../../test/support/cli';
import { proxyFor } from './proxy';

const PASSWORD = 'Zq7/hush';
const LOGIN = `Basic ${Buffer.from(`ci:${PASSWORD}`).toString('base64')}`;
const PAGES = { '/': page('/', { body: links('/a') }), '/a': page('/a') };
const { env } = process;
let proxy;
let asked;

/** A proxy that answers for the shop itself, and opens no tunnel. */
beforeEach(async () => {
  asked = [];
  proxy = createServer(({ url, headers }, response) => {
    asked.push(url);
    const content = PAGES[new URL(url).pathname];
    if (headers['proxy-authorization'] !== LOGIN) response.writeHead(407).end();
    else response.writeHead(content ? 200 : 404).end(content);
  }).on('connect', ({ url, headers }, socket) => {
    asked.push([url, headers['proxy-authorization'], headers['x-key']]);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  // A request that misses the proxy must not leave this machine.
  const { lookup } = dns;
  jest
    .spyOn(dns, 'lookup')
    .mockImplementation((host, ...rest) =>
      host === '127.0.0.1' ? lookup(host, ...rest) : rest.at(-1)(new Error('ENOTFOUND')),
    );
});
afterEach(() => {
  process.env = env;
  jest.restoreAllMocks();
  proxy.close().closeAllConnections();
});

const address = () => `127.0.0.1:${proxy.address().port}`;
const withLogin = (password = PASSWORD) => `http://ci:${encodeURIComponent(password)}@${address()}`;

it('reads a site through HTTP_PROXY', async () => {
  process.env = { HTTP_PROXY: withLogin() };
  const { stdout } = await cli('audit', 'http://shop.example', '--json');
  expect(JSON.parse(stdout).pages).toBe(2);
  expect(asked).toContain('http://shop.example/a');
});

it("asks HTTPS_PROXY for a tunnel with none of the site's headers, and names it if it refuses", async () => {
  process.env = { HTTPS_PROXY: withLogin() };
  const { code, stderr } = await cli('audit', SITE, '--header', 'X-Key: abc');
  expect(asked[0]).toEqual(['shop.example:443', LOGIN, undefined]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/HTTPS_PROXY.*status 403/)]);
  expect(stderr).not.toContain('hush');
});

it.each([
  ['refuses the password', () => withLogin('wrong-hush'), 'status 407'],
  ['is no URL', () => 'http://ci:hush@[', 'is not'],
  ['is of another kind', () => `socks5://ci:hush@${address()}`, 'is not'],
])('names a proxy that %s, without its password', async (_, value, fault) => {
  process.env = { http_proxy: value() };
  const { code, stderr } = await cli('audit', 'http://shop.example');
  expect([code, stderr]).toEqual([2, expect.stringMatching(`http_proxy.*${fault}`)]);
  expect(stderr).not.toContain('hush');
});

it('asks a server on this machine directly', async () => {
  process.env = { HTTP_PROXY: withLogin() };
  const { stdout } = await cli('audit', await serverOf(PAGES), '--json');
  expect([JSON.parse(stdout).pages, asked]).toEqual([2, []]);
});

it.each([
  ['*', false],
  ['shop.example', false],
  ['a.example, .SHOP.example', false],
  ['*.shop.example', false],
  ['www.shop.example:443', false],
  ['www.shop.example:8443', true],
  ['hop.example', true],
  ['', true],
])('with NO_PROXY=%j, uses the proxy for www.shop.example: %s', (NO_PROXY, isUsed) => {
  const found = proxyFor(new URL('https://www.shop.example'), { HTTPS_PROXY: address(), NO_PROXY });
  expect(!!found).toBe(isUsed);
});
