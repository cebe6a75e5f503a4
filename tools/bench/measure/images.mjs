import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createImageHandler } from 'ngx-seo-head/images';
import { interleaved, kilobytes, table } from './report.mjs';

const SITE = 'https://shop.example';
const CARDS_PER_ROUND = 20;

const textsOf = (n) => ({
  title: `Floor lamp no. ${n}: a brass stem and a linen shade`,
  description: `Lamp no. ${n} throws a warm, even light over a chair and a side table, and leaves the rest of the room to the evening.`,
});

/** The layout that both renderers draw. */
function layout({ title, description }) {
  const text = (words, fontSize, fontWeight) => ({
    type: 'text',
    text: words,
    style: { fontSize, fontWeight, lineHeight: 1.2 },
  });
  return {
    type: 'container',
    style: {
      width: 1200,
      height: 630,
      padding: 72,
      flexDirection: 'column',
      justifyContent: 'space-between',
      backgroundColor: '#21302d',
      color: '#fff',
    },
    children: [
      text('Lamp Shop', 36, 700),
      text(title, 76, 700),
      text(description, 32, 400),
      text('shop.example', 26, 400),
    ],
  };
}

/** Draws through the whole handler, from the HTML of a page that takes no time to render. */
function ours(design) {
  const render = ({ url }) => {
    const { title, description } = textsOf(url.split('/').pop());
    return new Response(
      `<title>${title}</title><meta name="description" content="${description}"><meta property="og:site_name" content="Lamp Shop">`,
    );
  };
  const handler = createImageHandler({ siteUrl: SITE, render, onError: assert.fail, ...design });
  return async (n) => {
    const response = await handler(new Request(`${SITE}/social/${n}.png`));
    assert.equal(response.status, 200);
    return Buffer.from(await response.arrayBuffer());
  };
}

export async function measureImages() {
  // First, so that the other renderer has no part in it.
  await measureMemory();
  const { drawWithSatori } = await import('../peers/satori.mjs');
  const contenders = Object.entries({
    'ngx-seo-head': ours({ template: layout }),
    'satori with resvg': (n) => drawWithSatori(layout(textsOf(n))),
    'ngx-seo-head, the default card': ours({ logo: 'demo/public/favicon.svg' }),
  });
  mkdirSync('out/bench', { recursive: true });
  const sizes = [];
  for (const [index, [, draw]] of contenders.entries()) {
    const png = await draw(0);
    assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [1200, 630]);
    writeFileSync(`out/bench/card-${index}.png`, png);
    sizes.push(png.length);
  }
  let next = 1;
  const times = await interleaved(
    11,
    contenders.map(([, draw]) => async () => {
      const start = performance.now();
      for (let n = 0; n < CARDS_PER_ROUND; n++) await draw(next++);
      return (performance.now() - start) / CARDS_PER_ROUND;
    }),
  );
  table(
    'Drawing a card',
    ['', 'Time', 'File'],
    contenders.map(([name], at) => [name, `${times[at].toFixed(1)} ms`, kilobytes(sizes[at])]),
  );
}

async function measureMemory() {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const draw = ours({ logo: 'demo/public/favicon.svg' });
  const marks = [1000, 2000, 3000, 4000, 5000];
  const sizes = [];
  for (let n = 1; n <= marks.at(-1); n++) {
    await draw(n);
    if (!marks.includes(n)) continue;
    collect();
    await setImmediate();
    sizes.push(`${(process.memoryUsage.rss() / 1e6).toFixed(0)} MB`);
  }
  table(
    'Memory while drawing different cards',
    ['Cards', ...marks.map((n) => n.toLocaleString('en'))],
    [['Resident memory', ...sizes]],
  );
}
