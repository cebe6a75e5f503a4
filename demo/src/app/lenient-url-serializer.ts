import { DefaultUrlSerializer, UrlTree } from '@angular/router';
import { escapeStrayPercents } from './stray-percents';

/** Reads a mistyped URL as it stands. The router would show the home page for it, with status 200. */
export class LenientUrlSerializer extends DefaultUrlSerializer {
  override parse(url: string): UrlTree {
    // The shop has no named outlets, so a bracket is only text.
    const escaped = escapeStrayPercents(url).replaceAll('(', '%28').replaceAll(')', '%29');
    try {
      return super.parse(escaped);
    } catch {
      // Matrix parameters that belong to no segment, as in `/lamps/;a`.
      return super.parse(escaped.replaceAll(';', '%3B'));
    }
  }
}
