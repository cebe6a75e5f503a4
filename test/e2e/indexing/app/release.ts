/**
 * One build holds three releases of a shop. A server runs the one that `RELEASE` names.
 *
 * - `cured` follows docs/not-indexed.md.
 * - `faulty` has each cause on a page or in a section of its own.
 * - `catch-all` has the two causes that concern the whole site: its last `**` route answers 200,
 *   and so also answers for /robots.txt.
 */
const RELEASES = ['cured', 'faulty', 'catch-all'] as const;

export type Release = (typeof RELEASES)[number];

/** The build itself names none, and so finds the routes of the cured release. */
export const releaseNamed = (name?: string): Release =>
  RELEASES.find((release) => release === name) ?? 'cured';

/** The route with `RenderMode.Client`. No page links to it. */
export const CLIENT_PATH = 'client-rendered';

/** The route that stands for `withAppShell`. No page links to it. */
export const SHELL_PATH = 'ng-app-shell';

export const SITE = 'https://shop.example';
