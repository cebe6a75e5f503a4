import { DefaultUrlSerializer, UrlTree } from '@angular/router';
import { escapeStrayPercents } from './stray-percents';

/** Reads a mistyped URL as it stands. The router would show the home page for it, with status 200. */
export class LenientUrlSerializer extends DefaultUrlSerializer {
  override parse(url: string): UrlTree {
    // The shop has no named outlets, so a bracket is only text.
    const escaped = escapeStrayPercents(url).replaceAll('(', '%28').replaceAll(')', '%29');
    // Matrix parameters may belong to no segment, as in `/lamps/;a`.
    const withoutMatrix = escaped.replaceAll(';', '%3B');
    return (
      this.#tryParse(escaped) ??
      this.#tryParse(withoutMatrix) ??
      // The router can't read a query that goes on after a parameter named `hasOwnProperty`.
      super.parse(withoutMatrix.replace(/\?[^#]*/, ''))
    );
  }

  #tryParse(url: string): UrlTree | undefined {
    try {
      return super.parse(url);
    } catch {
      return undefined;
    }
  }
}
