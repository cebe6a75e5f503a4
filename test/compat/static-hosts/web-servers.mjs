// nginx and Caddy, whose settings the command does not read.
import { checkout, tempFolder } from '../support/folder.mjs';
import { freePort, startServer } from '../support/servers.mjs';
import { startNginx } from '../support/nginx.mjs';

/** The line that the manual's table of hosts tells a server's users to write. */
function lineFor(server) {
  const row = new RegExp(`^\\| ${server} .*Use \`(try_files[^\`]*)\``, 'm');
  return row.exec(checkout.read('docs/snapshot.md'))[1];
}

const senderTo = (origin) => (path) => fetch(origin + path, { redirect: 'manual' });

function nginxWith(name, lines) {
  return {
    name,
    async serve(t, { root, backend }) {
      const server = `root "${root}"; location ~ ^/(api|auth)/ { proxy_pass ${backend}; } ${lines}`;
      const port = await freePort();
      await startNginx(t, port, `server { listen 127.0.0.1:${port}; ${server} }`);
      return senderTo(`http://127.0.0.1:${port}`);
    },
  };
}

const NAMED_FALLBACK = `error_page 404 /404.html;
  location / { try_files $uri $uri/ @app; }
  location @app { rewrite ^ /index.html; }`;

export const nginx = nginxWith(
  "nginx, with the manual's line",
  `location / { ${lineFor('nginx')} }`,
);

export const commonNginx = nginxWith(
  'nginx, with a redirect to folders',
  'location / { try_files $uri $uri/ /index.html; }',
);

/** Its settings are in the project, and read as if `404.html` were the fallback. */
export const misleadingNginx = {
  ...nginxWith('nginx, with an error page and a named fallback', NAMED_FALLBACK),
  files: () => ({ 'nginx.conf': `server { ${NAMED_FALLBACK} }` }),
};

export const caddy = {
  name: "Caddy, with the manual's line",
  async serve(t, { root, backend }) {
    const folder = tempFolder(t);
    const port = await freePort();
    folder.write(
      'Caddyfile',
      `{
        admin off
        auto_https off
      }
      http://127.0.0.1:${port} {
        bind 127.0.0.1
        @backend path /api/* /auth/*
        handle @backend {
          reverse_proxy ${backend}
        }
        handle {
          root * "${root}"
          ${lineFor('Caddy')}
          file_server
        }
      }`,
    );
    const env = { HOME: folder.root, XDG_CONFIG_HOME: folder.root, XDG_DATA_HOME: folder.root };
    return senderTo(await startServer(t, port, 'caddy', ['run'], { cwd: folder.root, env }));
  },
};
