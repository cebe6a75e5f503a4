import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Lamp } from '../../api/model';
import { Picture } from '../picture';

@Component({
  selector: 'app-lamp-grid',
  imports: [CurrencyPipe, Picture, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="grid">
      @for (lamp of lamps(); track lamp.slug) {
        <a class="card" [routerLink]="['/lamps', lamp.slug]">
          <app-picture class="square" [of]="lamp" [priority]="$index < 3" />
          <strong>{{ lamp.name }}</strong>
          <span>{{ lamp.tagline }} · {{ lamp.price | currency }}</span>
        </a>
      }
    </div>
  `,
})
export class LampGrid {
  readonly lamps = input.required<Lamp[]>();
}
