export function append<T>(lists: Map<string, T[]>, key: string, entry: T): void {
  if (!lists.get(key)?.push(entry)) lists.set(key, [entry]);
}
