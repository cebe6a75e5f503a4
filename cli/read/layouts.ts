/**
 * Where one kind of build keeps its site and its server. Paths start at the site's folder. In them,
 * `*` stands for any name, and `{name}` for the name of that folder.
 */
export interface Layout {
  /** The site's folder within the build's output, if it has one. */
  folder?: string;
  /** The build is of this kind if one of these exists. With none listed, any build may be. */
  signs?: string[];
  /** It has a server if one of these exists. A static build may leave an empty folder for one. */
  server: string[];
}

/** Cloudflare Pages runs this file or folder at the top of a site, and does not serve it. */
export const WORKER = '_worker.js';

const MANIFEST = 'angular-app-manifest.mjs';

export const LAYOUTS: Layout[] = [
  // The Angular CLI, whether for Node, a Worker or Netlify. A localized build has a folder for each language.
  {
    folder: 'browser',
    signs: [
      'index.html',
      'index.csr.html',
      '*/index.html',
      '*/index.csr.html',
      '../prerendered-routes.json',
    ],
    server: [`../server/${MANIFEST}`, `../server/*/${MANIFEST}`, `../../server/{name}/${MANIFEST}`],
  },
  // Nitro, which builds Analog.
  { folder: 'public', signs: ['../nitro.json'], server: ['../server/*'] },
  // Analog has no nitro.json here if it is static, or if its server is among Netlify's functions.
  {
    folder: 'public',
    signs: ['../../analog/{name}'],
    server: ['../../../netlify/functions/nitro.json'],
  },
  // Nitro's own presets for Netlify.
  {
    server: [
      '../.netlify/functions-internal/nitro.json',
      '../.netlify/edge-functions/server/server.js',
    ],
  },
  // Vercel's Build Output API.
  { folder: 'static', signs: ['../../output/config.json'], server: ['../functions/*'] },
  // AWS Amplify Hosting.
  { folder: 'static', signs: ['../deploy-manifest.json'], server: ['../compute/*'] },
  // Cloudflare Pages.
  { server: [WORKER] },
];
