/**
 * A journal in the form that must be the same with and without the library. Until the initializers
 * have finished, that is every entry in its place. After that the library may be the first to ask
 * for the router, so its parts may be made sooner, but no more often.
 */
export function comparable(journal: string[]) {
  const end = journal.indexOf('last initializer ends');
  if (end < 0) throw new Error(`The app did not start: ${journal.join(', ')}`);
  const later = journal.slice(end);
  const isCreation = (entry: string) => entry.startsWith('create ');
  return {
    startUp: journal.slice(0, end),
    created: later.filter(isCreation).sort(),
    course: later.filter((entry) => !isCreation(entry)),
  };
}
