import { ChangeDetectionStrategy, Component } from '@angular/core';
import { provideSeo, SeoComponent } from 'ngx-seo-head';
import { fields, options } from '../apps/seo';
import { injectLamp, LampDetails, renderer } from './app';

@Component({
  selector: 'app-lamp',
  imports: [LampDetails, SeoComponent],
  template: '<ngx-seo [data]="fields" /><app-lamp-details />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Lamp {
  protected readonly fields = fields(injectLamp());
}

export default renderer({ providers: [provideSeo(options)], component: Lamp });
