import { tempFolder } from './folder.mjs';
import { startServer } from './servers.mjs';

const TEMP_PATHS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** Runs nginx with `http` as its block of that name, which must listen on the port. */
export function startNginx(test, port, http) {
  const folder = tempFolder(test);
  folder.write(
    'nginx.conf',
    `daemon off;
    master_process off;
    pid nginx.pid;
    events {}
    http {
      access_log off;
      ${TEMP_PATHS.map((use) => `${use}_temp_path ${use};`).join(' ')}
      ${http}
    }`,
  );
  return startServer(test, port, 'nginx', ['-p', folder.root, '-c', 'nginx.conf', '-e', 'stderr']);
}
