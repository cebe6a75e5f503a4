/** Where `ng serve` has a component's newest template. */
const UPDATE = /\/@ng\/component\?c=([^&]+)/;

/**
 * Calls a listener when `ng serve` replaces a template with no reload. Angular has no event for
 * that, but each component asks for its update once as it loads, and again after an edit.
 * Gives the function that stops listening.
 */
export function onHotUpdate(listener: () => void): () => void {
  if (typeof PerformanceObserver === 'undefined') return () => undefined;
  const loaded = new Set<string>();
  const observer = new PerformanceObserver((entries) => {
    for (const { name } of entries.getEntries()) {
      const component = UPDATE.exec(name)?.[1];
      if (!component) continue;
      if (loaded.has(component)) return listener();
      loaded.add(component);
    }
  });
  observer.observe({ type: 'resource', buffered: true });
  return () => observer.disconnect();
}
