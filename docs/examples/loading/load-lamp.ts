import type { HttpClient } from '@angular/common/http';
import { catchError, map, of, timeout, type Observable } from 'rxjs';

export interface LampResult {
  lamp?: { title: string; description: string; image: string };
  error?: unknown;
}

/** Never fails: an error becomes part of the result. */
export function loadLamp(http: HttpClient, slug: string): Observable<LampResult> {
  return http.get<LampResult['lamp']>(`/api/lamps/${encodeURIComponent(slug)}`).pipe(
    timeout(5000),
    map((lamp) => ({ lamp })),
    catchError((error) => of({ error })),
  );
}
