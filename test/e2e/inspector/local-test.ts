import { expect, test as base } from '../support/test';

export { expect };

/** A `test` that also fails when the page asks another host for anything. The request is not sent. */
export const test = base.extend<{ remote: string[] }>({
  remote: [
    async ({ context }, use): Promise<void> => {
      const remote: string[] = [];
      await context.route(
        ({ hostname }) => hostname !== '127.0.0.1',
        (route) => {
          remote.push(route.request().url());
          return route.abort();
        },
      );
      await use(remote);
      expect(remote, 'requests to other hosts').toEqual([]);
    },
    { auto: true },
  ],
});
