// Serves the built app of the current folder on a free loopback port, and prints the address.
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';

const { reqHandler } = await import(pathToFileURL('dist/shop/server/server.mjs'));
const server = createServer(reqHandler).listen(0, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}`);
});
