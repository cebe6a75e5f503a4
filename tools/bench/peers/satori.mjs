import { Resvg } from '@resvg/resvg-js';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import satori from 'satori';

const { resolve } = createRequire(import.meta.url);
const fonts = [400, 700].map((weight) => ({
  name: 'Inter',
  weight,
  data: readFileSync(resolve(`@fontsource/inter/files/inter-latin-${weight}-normal.woff`)),
}));

function toElement({ style, text, children }) {
  const props = {
    style: { display: 'flex', boxSizing: 'border-box', ...style },
    children: text ?? children.map(toElement),
  };
  return { type: 'div', props };
}

/** Draws one of our layouts. Satori turns text into paths, so resvg is spared the system's fonts. */
export async function drawWithSatori(layout) {
  const svg = await satori(toElement(layout), { width: 1200, height: 630, fonts });
  return new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng();
}
