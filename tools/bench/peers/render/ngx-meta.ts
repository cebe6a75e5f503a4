import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NgxMetaService } from '@davidlj95/ngx-meta/core';
import { injectLamp, LampDetails, renderer } from '../../render/app';
import { providers, values } from '../ngx-meta-setup';

@Component({
  selector: 'app-lamp',
  imports: [LampDetails],
  template: '<app-lamp-details />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Lamp {
  constructor() {
    inject(NgxMetaService).set(values(injectLamp()));
  }
}

export default renderer({ providers, component: Lamp });
