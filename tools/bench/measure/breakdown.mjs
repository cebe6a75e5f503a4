import { gzipped } from './chunks.mjs';
import { table } from './report.mjs';

/** Other names from the minifier move an input by a few bytes, which says nothing. */
const NOISE = 20;

function bytesByInput(chunks) {
  const bytes = new Map();
  for (const [input, { bytesInOutput }] of chunks.flatMap(({ inputs }) => Object.entries(inputs))) {
    bytes.set(input, (bytes.get(input) ?? 0) + bytesInOutput);
  }
  return bytes;
}

/** Prints where the bytes of a weighed variant are: by chunk, and for the first page by input. */
export function printBreakdown({ base, chunks, added }) {
  const isFirst = (file) => chunks.first.some((chunk) => chunk.file === file);
  table(
    'Chunks',
    ['', 'Fetched', 'Minified', 'Gzipped'],
    chunks.all.map(({ file, code }) => [
      file,
      isFirst(file) ? 'first' : 'later',
      Buffer.byteLength(code),
      gzipped(code),
    ]),
  );
  const [before, after] = [base.first, chunks.first].map(bytesByInput);
  table(
    'Minified bytes that each input adds to the first page',
    ['', 'Added'],
    [...new Set([...before.keys(), ...after.keys()])]
      .map((input) => [input, (after.get(input) ?? 0) - (before.get(input) ?? 0)])
      .filter(([, bytes]) => Math.abs(bytes) >= NOISE)
      .sort((a, b) => b[1] - a[1]),
  );
  console.log(`\nAdded gzipped bytes: ${added.first} to the first page, ${added.all} in all.`);
}
