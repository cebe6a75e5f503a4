import type { Route } from '@angular/router';

declare const $localize: { locale?: string } | undefined;

/**
 * Whether this build's router has a language whose root is below the app's. With
 * `@angular/localize`, `/de/` may be another build, but an app of one build may have a
 * `sourceLocale` too, and nothing at run time tells the two apart. So the routes decide.
 *
 * @param path From the app's root to the language's. A build's root is written with a closing slash.
 */
export function isInThisBuild(path: string, routes: Route[]): boolean {
  const [prefix] = path.split('/');
  if (!prefix || typeof $localize === 'undefined' || !$localize.locale) return true;
  const takesIt = (route: Route, _: number, siblings: Route[]): boolean => {
    const [first] = route.path?.split('/') ?? [':matcher'];
    if (!first && route.children) return route.children.some(takesIt);
    // Beside other routes, `**` is the page for what is not found.
    const mayTakeIt = first
      ? first[0] === ':' || (first === '**' && !siblings[1])
      : route.loadChildren;
    return first === prefix || (!path.endsWith('/') && !!mayTakeIt);
  };
  return routes.some(takesIt);
}
