import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { LampDetails } from './lamp-details';

@Component({
  selector: 'app-lamp',
  imports: [LampDetails],
  template: '<app-lamp-details [id]="+id()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LampPage {
  readonly id = input.required<string>();
}
