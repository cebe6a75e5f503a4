// An app with no server: a page for each lamp, which loads its data and links to ten more.
import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  inject,
  resource,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { ActivatedRoute, provideRouter, RouterLink, RouterOutlet } from '@angular/router';
import { provideSeo, SeoComponent } from 'ngx-seo-head';
import { fields, options } from './seo';

@Component({
  selector: 'app-lamp',
  imports: [RouterLink, SeoComponent],
  template: `
    @if (related.value(); as ids) {
      <ngx-seo [data]="fields" />
      @for (id of ids; track id) {
        <a [routerLink]="['/lamps', id]">Lamp {{ id }}</a>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Lamp {
  readonly #id = Number(inject(ActivatedRoute).snapshot.params['id'] ?? 0);
  protected readonly fields = { ...fields(this.#id), canonicalUrl: undefined, image: undefined };
  protected readonly related = resource<number[], unknown>({
    loader: async () => (await fetch(`/api/related/${this.#id}`)).json(),
  });
}

@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: '<router-outlet />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Root {}

const routes = ['', 'lamps/:id'].map((path) => ({ path, component: Lamp }));
const started = bootstrapApplication(Root, {
  providers: [provideRouter(routes), provideSeo(options)],
});
Object.assign(window, { stable: started.then((app: ApplicationRef) => app.whenStable()) });
