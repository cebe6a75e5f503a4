import {
  ChangeDetectionStrategy,
  Component,
  inject,
  provideBrowserGlobalErrorListeners,
  type ApplicationConfig,
  type Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideRouter,
  RouterLink,
  RouterOutlet,
  withComponentInputBinding,
  type Data,
} from '@angular/router';
import { page } from '../apps/page';
import { Cart } from './cart';

export const HOME = { title: 'Floor lamps', description: 'Lamps for every reading corner.' };

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <header>
      <a routerLink="/">Shop</a>
      @if (cart.count()) {
        <span>{{ cart.count() }} in the cart</span>
      }
    </header>
    <main><router-outlet /></main>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Root {
  protected readonly cart = inject(Cart);
}

@Component({
  selector: 'app-home',
  imports: [RouterLink],
  template: `
    <h1>Floor lamps</h1>
    @for (lamp of lamps; track lamp.path) {
      <a [routerLink]="lamp.path">{{ lamp.title }}</a>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Home {
  protected readonly lamps = [1, 2, 3].map(page);
}

interface Contender {
  providers?: ApplicationConfig['providers'];
  /** The route data of the home page. */
  homeData?: Data;
  /** The page of one lamp, which is where the measured visit starts. */
  lampPage: () => Promise<Type<unknown>>;
}

/** Starts the same small shop for each contender, so that sizes differ by its code alone. */
export function start({ providers = [], homeData, lampPage }: Contender): void {
  const routes = [
    { path: '', component: Home, data: homeData },
    { path: 'lamps/:id', loadComponent: lampPage },
  ];
  bootstrapApplication(Root, {
    providers: [
      provideBrowserGlobalErrorListeners(),
      provideRouter(routes, withComponentInputBinding()),
      providers,
    ],
  }).catch((error) => console.error(error));
}
