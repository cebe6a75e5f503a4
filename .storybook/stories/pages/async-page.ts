import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { SeoComponent } from 'ngx-seo-head';
import { BehaviorSubject, map, startWith, switchMap, timer } from 'rxjs';
import { LAMPS } from '../support/shop';

@Component({
  selector: 'story-page',
  imports: [AsyncPipe, SeoComponent],
  template: `
    <div class="actions">
      <button type="button" (click)="slug$.next('heron')">Load Heron</button>
      <button type="button" (click)="slug$.next('dune')">Load Dune</button>
    </div>
    @if (lamp$ | async; as lamp) {
      <ngx-seo [title]="lamp.title" [description]="lamp.description" [image]="lamp.image" />
      <p>{{ lamp.title }} has loaded, and its tags are in the head.</p>
    } @else {
      <p>Loading… Until the data arrives, the site's defaults are used.</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AsyncPage {
  protected readonly slug$ = new BehaviorSubject<keyof typeof LAMPS>('heron');
  protected readonly lamp$ = this.slug$.pipe(
    switchMap((slug) =>
      timer(1000).pipe(
        map(() => LAMPS[slug]),
        startWith(undefined),
      ),
    ),
  );
}
