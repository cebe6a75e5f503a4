import { NgOptimizedImage } from '@angular/common';
import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Artwork } from '../api/model';

@Component({
  selector: 'app-picture',
  imports: [NgOptimizedImage],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: ` <img [ngSrc]="of().drawing" [alt]="of().image.alt" [priority]="priority()" fill /> `,
})
export class Picture {
  readonly of = input.required<Artwork>();
  readonly priority = input(false, { transform: booleanAttribute });
}
