import {
  ChangeDetectionStrategy,
  Component,
  inject,
  type ApplicationConfig,
  type Type,
} from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { ActivatedRoute, provideRouter, RouterOutlet, type Data } from '@angular/router';
import { page, SITE } from '../apps/page';

/** Each lamp has a route of its own, so that it can have plain route data. */
const LAMPS = 10;

/** The number of the lamp whose page is being created. */
export function injectLamp(): number {
  return +inject(ActivatedRoute).snapshot.url[1].path;
}

@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: '<header>Shop</header><main><router-outlet /></main>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Root {}

@Component({
  selector: 'app-lamp-details',
  template: '<h1>{{ lamp.title }}</h1><p>{{ lamp.description }}</p>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LampDetails {
  protected readonly lamp = page(injectLamp());
}

@Component({
  selector: 'app-lamp',
  imports: [LampDetails],
  template: '<app-lamp-details />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class PlainLamp {}

interface Contender {
  providers?: ApplicationConfig['providers'];
  component?: Type<unknown>;
  data?: (n: number) => Data;
}

type Render = (n: number, document: string) => Promise<string>;

/** Gives a function that renders the nth request of the same small app, for each contender. */
export function renderer({ providers = [], component = PlainLamp, data }: Contender): Render {
  const routes = Array.from({ length: LAMPS }, (_, n) => ({
    path: `lamps/${n}`,
    component,
    data: data?.(n),
  }));
  const config = {
    providers: [
      provideServerRendering(),
      provideClientHydration(),
      provideRouter(routes),
      providers,
    ],
  };
  return (n, document) =>
    renderApplication((context) => bootstrapApplication(Root, config, context), {
      document,
      url: `${SITE}/lamps/${n % LAMPS}`,
      allowedHosts: [new URL(SITE).hostname],
    });
}
