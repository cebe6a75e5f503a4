// Prints, as JSON by path, what the edge function that Netlify's plugin wrote answers.
import { pathToFileURL } from 'node:url';
import { readerOf, SITE } from './site.mjs';

const edge = await import(pathToFileURL('dist/edge/angular-ssr/angular-ssr.mjs'));
const read = readerOf(SITE, edge.default);
const answers = {};
for (const path of process.argv.slice(2)) answers[path] = await read(path);
console.log(`answers: ${JSON.stringify(answers)}`);
