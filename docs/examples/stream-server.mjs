// A server with no Angular that sends the head at once, while the body is still being made.
// After `npm run build`: node docs/examples/stream-server.mjs
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { streamHead } from 'ngx-seo-head/core';

const defaults = { title: 'Shop', titleTemplate: '%s | Shop', meta: [{ charset: 'utf-8' }] };
const page = { title: 'Sales report', description: 'Takes a second to add up.' };

async function slowBody() {
  await setTimeout(1000);
  return '<h1>Sales report</h1>';
}

const server = createServer(async (request, response) => {
  const body = slowBody();
  const head = streamHead([defaults, page], { siteUrl: 'https://shop.example', path: request.url });

  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
  response.write('<!doctype html><html lang="en"><head>');
  for await (const element of head) response.write(element);
  response.write('</head>');
  response.end(`<body>${await body}</body></html>`);
});

server.listen(process.env.PORT ?? 4100, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}`);
});
