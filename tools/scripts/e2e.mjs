// Runs Playwright with the given arguments, after building the apps that the chosen tests need.
// The library must be in dist/ already.
import { spawnSync } from 'node:child_process';

const PLAYWRIGHT = ['node_modules/@playwright/test/cli.js', 'test', ...process.argv.slice(2)];

function node(args, options) {
  const { status, stdout } = spawnSync(process.execPath, args, { stdio: 'inherit', ...options });
  if (status === 0) return stdout;
  if (stdout)
    console.error(
      JSON.parse(stdout)
        .errors.map(({ message }) => message)
        .join('\n'),
    );
  process.exit(status ?? 1);
}

const projectsIn = ({ specs = [], suites = [] }) => [
  ...specs.flatMap(({ tests }) => tests.map(({ projectName }) => projectName)),
  ...suites.flatMap(projectsIn),
];

const listing = JSON.parse(
  node([...PLAYWRIGHT, '--list', '--reporter=json'], {
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: Infinity,
  }),
);
const chosen = new Set(projectsIn(listing));
const builds = new Map(
  listing.config.projects
    .filter(({ name, metadata }) => chosen.has(name) && metadata.app)
    .map(({ metadata }) => [metadata.app, metadata.build]),
);

for (const build of builds.values())
  node(['node_modules/@angular/cli/bin/ng.js', ...build.split(' ')]);
node(PLAYWRIGHT, { env: { ...process.env, E2E_APPS: [...builds.keys()].join() } });
