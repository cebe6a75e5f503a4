import {
  ChangeDetectionStrategy,
  Component,
  runInInjectionContext,
  type ApplicationConfig,
  type Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';

/** Shows the nth page. */
export type Step = (n: number) => unknown;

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
