import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { provideSeo, SeoComponent } from 'ngx-seo-head';
import { start } from './harness';
import { navigation } from './navigate';
import { fields, options } from './seo';

@Component({
  selector: 'app-lamp',
  imports: [SeoComponent],
  template: '<ngx-seo [data]="fields" />Lamp',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Lamp {
  protected readonly fields = fields(+inject(ActivatedRoute).snapshot.params['n']);
}

start({ providers: [provideSeo(options)], component: Lamp, steps: navigation });
