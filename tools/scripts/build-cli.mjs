import { build } from 'esbuild';

export const FOR_NODE = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  tsconfig: 'tsconfig.json',
};

export const FOR_BROWSER = {
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
  define: { ngDevMode: 'false' },
};

/** Bundles the command line, and the scripts for a browser that it reads from its own folder. */
export async function buildCli(folder) {
  await build({
    ...FOR_NODE,
    entryPoints: ['cli/main.ts'],
    outfile: `${folder}/cli.mjs`,
    format: 'esm',
  });
  await build({
    ...FOR_BROWSER,
    entryPoints: {
      'report-page': 'cli/audit/report/in-page/main.ts',
      'snapshot-page': 'cli/snapshot/in-page/main.ts',
    },
    outdir: folder,
  });
}
