import { fail } from 'ngx-seo-head/internal';
import { readHandlerOptions, type Rendering, type TimeLimit } from 'ngx-seo-head/internal/site';
import type { ImageHandlerOptions } from './options';
import { checkDesign } from './painter';

/** The handler's options, checked. */
export interface Settings extends Rendering {
  cacheBytes: number;
  concurrency: number;
  queue: number;
  limit: TimeLimit;
}

export function readSettings(options: ImageHandlerOptions): Settings {
  return readHandlerOptions('createImageHandler', options, ({ render }) => {
    if (typeof render !== 'function') fail('it needs `render`');
    checkDesign(options);
    const number = (name: keyof ImageHandlerOptions, usual: number, least: number): number => {
      const value = options[name] ?? usual;
      return typeof value === 'number' && value >= least
        ? value
        : fail(`\`${name}\` takes a number of at least ${least}, not ${value}`);
    };
    return {
      cacheBytes: number('cacheBytes', 32_000_000, 0),
      concurrency: Math.floor(number('concurrency', 2, 1)),
      queue: number('queue', 32, 0),
      limit: { seconds: number('timeout', 10, 0.01), name: '`timeout`' },
    };
  });
}
