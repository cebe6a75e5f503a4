import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { NgxMetaService } from '@davidlj95/ngx-meta/core';
import { LampDetails } from '../../first-page/lamp-details';
import { values } from '../ngx-meta-setup';

@Component({
  selector: 'app-lamp',
  imports: [LampDetails],
  template: '<app-lamp-details [id]="+id()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LampPage {
  readonly id = input.required<string>();

  constructor() {
    const meta = inject(NgxMetaService);
    effect(() => meta.set(values(+this.id())));
  }
}
