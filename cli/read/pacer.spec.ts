import { PAUSES } from '../../internal/site';
import { Pacer } from './pacer';

// The clock is fake here, so the pauses are the real ones.
beforeAll(() => PAUSES.splice(0, PAUSES.length, 250, 1000));
beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => jest.useRealTimers());

const OK = [200];

/** Asks for some pages as a crawl does. `serve` gives a page's status, and any `Retry-After`. */
async function crawl(serve, { pages = 300, concurrency = 6, latency = 20, seconds = 600 } = {}) {
  const pacer = new Pacer();
  const result = { failed: 0, refusals: 0, seconds: 0 };
  const load = async (page) => {
    const [status, retryAfter] = serve(page, Date.now());
    if (status !== 200) result.refusals++;
    await new Promise((resolve) => setTimeout(resolve, latency));
    return {
      status,
      body: status === 200 ? new Uint8Array() : undefined,
      header: () => (retryAfter ? [retryAfter] : []),
    };
  };
  let next = 0;
  const work = async () => {
    while (next < pages && Date.now() < seconds * 1000) {
      const page = next++;
      const answer = await pacer.send(() => load(page), seconds * 1000).catch(() => undefined);
      if (answer?.status !== 200) result.failed++;
      result.seconds = Date.now() / 1000;
    }
  };
  await Promise.all([...Array.from({ length: concurrency }, work), jest.runAllTimersAsync()]);
  return result;
}

/** Allows some requests in any stretch of time. */
function limit(allowed, milliseconds, refusal, { countsRefused = false } = {}) {
  let times = [];
  return (_, now) => {
    times = times.filter((time) => now - time < milliseconds);
    const isOver = times.length >= allowed;
    if (!isOver || countsRefused) times.push(now);
    return isOver ? refusal : OK;
  };
}

/** Shuts a client out for 25 s once it makes over ten requests a second. */
function ban(status) {
  const rate = limit(10, 1000, [status]);
  let until = 0;
  return (page, now) => {
    if (now >= until && rate(page, now) !== OK) until = now + 25_000;
    return now < until ? [status, '25'] : OK;
  };
}

it('adds no time for a healthy server', async () => {
  expect(await crawl(() => OK)).toEqual({ failed: 0, refusals: 0, seconds: 1 });
});

describe.each([
  [6, 20],
  [1, 20],
  [6, 300],
  [30, 20],
])('with %i at a time and answers after %i ms', (concurrency, latency) => {
  it.each([
    ['503 above ten a second', () => limit(10, 1000, [503]), 50],
    ['429 above ten a second', () => limit(10, 1000, [429]), 50],
    ['503, and counts what it refuses', () => limit(10, 1000, [503], { countsRefused: true }), 50],
    ['503 to any two within 100 ms', () => limit(1, 100, [503]), 70],
    ['429 above one a second', () => limit(1, 1000, [429]), 480],
    ['503 above 50 in 20 s', () => limit(50, 20_000, [503]), 240],
    ['429 above 100 a minute', () => limit(100, 60_000, [429, '60']), 180],
    ['429 and Retry-After: 25', () => ban(429), 100],
    ['503 and Retry-After: 25', () => ban(503), 100],
  ])('gets each page from a server that answers %s', async (_, make, seconds) => {
    const result = await crawl(make(), { concurrency, latency });
    expect(result.failed).toBe(0);
    expect(result.seconds).toBeLessThan(seconds);
    expect(result.refusals).toBeLessThan(100 + concurrency * 20);
  });
});

it.each([
  ['one page always answers 503', (page) => page === 50, [503], 1, 3],
  ['one page always answers 429', (page) => page === 50, [429], 1, 3],
  ['a page in ten always answers 503', (page) => page % 10 === 9, [503], 30, 10],
  ['most pages always answer 503', (page) => page >= 50, [503], 250, 8],
  ['a page in ten asks for 25 s', (page) => page % 10 === 9, [503, '25'], 30, 30],
  ['a page asks for an hour', (page) => page === 50, [429, '3600'], 1, 2],
  ['the server goes down', (_, now) => now >= 200, [503], 240, 35],
  ['the server goes down, and asks for 25 s', (_, now) => now >= 200, [503, '25'], 240, 55],
  ['the server goes down, and asks for 5 minutes', (_, now) => now >= 200, [503, '300'], 240, 2],
  ['the server never answered', () => true, [503], 300, 5],
])('soon ends where %s', async (_, fails, refusal, failed, seconds) => {
  const result = await crawl((page, now) => (fails(page, now) ? refusal : OK));
  expect(result.failed).toBe(failed);
  expect(result.seconds).toBeLessThan(seconds);
});

it('tells broken pages from a limit on the same server', async () => {
  const rate = limit(10, 1000, [503]);
  const isBroken = (page) => page >= 3 && page < 33;
  const serve = (page, now) => (rate(page, now) !== OK || isBroken(page) ? [503] : OK);
  const { failed, seconds } = await crawl(serve);
  expect(failed).toBe(30);
  expect(seconds).toBeLessThan(200);
});

it.each([
  [0.02, 10],
  [0.1, 90],
])(
  'keeps up its speed where a share of %d of all requests fail at random',
  async (share, seconds) => {
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const result = await crawl(() => (random() < share ? [503] : OK), { pages: 1000 });
    expect(result.failed).toBe(0);
    expect(result.seconds).toBeLessThan(seconds);
  },
);

it('does not take an image that is served outside the limit for a sign that pages are broken', async () => {
  const pacer = new Pacer();
  const answer = (status, body) => ({ status, body, header: () => [] });
  const page = async () =>
    Date.now() > 0 && Date.now() < 10_000 ? answer(503) : answer(200, new Uint8Array());
  await pacer.send(page, Infinity);
  await pacer.send(async () => answer(200), Infinity);
  jest.setSystemTime(1);
  const [{ status }] = await Promise.all([pacer.send(page, Infinity), jest.runAllTimersAsync()]);
  expect(status).toBe(200);
});

it('waits for nothing past the deadline', async () => {
  expect((await crawl(limit(1, 1000, [429]), { seconds: 10 })).seconds).toBeLessThan(10.1);
});
