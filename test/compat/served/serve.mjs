// Serves the named app of the current folder on a free loopback port, and prints the address.
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';

const built = await import(pathToFileURL(`dist/${process.argv[2]}/server/server.mjs`));
const server = createServer(built.reqHandler ?? built.default).listen(0, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}`);
});
