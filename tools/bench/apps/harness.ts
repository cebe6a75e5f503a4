import {
  ChangeDetectionStrategy,
  Component,
  runInInjectionContext,
  type ApplicationConfig,
  type Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';

export const SITE = 'https://shop.example';

export interface Page {
  title: string;
  description: string;
  path: string;
  image: string;
  jsonLd: object;
}

/** Shows the nth page. */
export type Step = (n: number) => unknown;

/** A new title is a message to the browser's own process, which hides all other costs. */
const keepsTitle = location.search === '?same-title';

export function page(n: number): Page {
  const title = `Floor lamp no. ${keepsTitle ? 0 : n}`;
  return {
    title,
    description: `Lamp no. ${n} has a brass stem and a linen shade, and lights a reading corner.`,
    path: `/lamps/${n}`,
    image: `/images/${n}.png`,
    jsonLd: { '@context': 'https://schema.org', '@type': 'Product', name: title, sku: `L${n}` },
  };
}

@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: '<router-outlet />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Root {}

@Component({
  selector: 'app-blank',
  template: 'Lamp',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Blank {}

interface Contender {
  providers?: ApplicationConfig['providers'];
  component?: Type<unknown>;
  /** Runs in an injection context, and gives what is measured, by name. */
  steps?: () => Record<string, Step>;
}

/** Starts the same small routed app for each contender, so that sizes differ by its code alone. */
export function start({ providers = [], component = Blank, steps = () => ({}) }: Contender): void {
  const routes = ['', 'lamps/:n', 'sale/:n'].map((path) => ({ path, component }));
  void bootstrapApplication(Root, { providers: [provideRouter(routes), providers] }).then(
    async (app) => {
      await app.whenStable();
      Object.assign(window, { steps: runInInjectionContext(app.injector, steps) });
    },
  );
}
