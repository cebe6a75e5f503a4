import { HttpErrorResponse, HttpResponse, type HttpInterceptorFn } from '@angular/common/http';
import { map, timer } from 'rxjs';
import { LAMPS } from './lamps';

const CATALOGUE = new Map([
  ['/api/lamps/heron', { ...LAMPS.heron, price: 420, inStock: true }],
  ['/api/lamps/dune', { ...LAMPS.dune, price: 90, inStock: false }],
]);

/** Stands in for your API. It has two lamps, and fails for the one named `outage`. */
export const sampleApi: HttpInterceptorFn = ({ url }) =>
  timer(600).pipe(
    map(() => {
      if (CATALOGUE.has(url)) return new HttpResponse({ body: CATALOGUE.get(url) });
      throw new HttpErrorResponse({ status: url.endsWith('/outage') ? 500 : 404 });
    }),
  );
