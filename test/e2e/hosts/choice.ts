/** Where the library's providers stand among the app's. `unprovided` leaves only `<ngx-seo>`. */
export type Library = 'absent' | 'first' | 'last' | 'unprovided';

/** Cookies pick the app, so that one build stands for many and their URLs are their own. */
export interface Choice {
  host: string;
  library: Library;
  /** `browser` gets `index.html` as it is. `over-home` renders into the head of the home page. */
  render: 'server' | 'browser' | 'over-home';
}

export function readChoice(cookies: string | null | undefined): Choice {
  const given = Object.fromEntries(new URLSearchParams(cookies?.replaceAll('; ', '&')));
  return { host: 'plain', library: 'first', render: 'server', ...given };
}
