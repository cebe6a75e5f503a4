import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { SeoComponent } from 'ngx-seo-head';
import { fields } from '../apps/seo';
import { LampDetails } from './lamp-details';

@Component({
  selector: 'app-lamp',
  imports: [LampDetails, SeoComponent],
  template: '<ngx-seo [data]="seo()" /><app-lamp-details [id]="+id()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LampPage {
  readonly id = input.required<string>();
  protected readonly seo = computed(() => fields(+this.id()));
}
