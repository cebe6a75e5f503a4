import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';

@Component({
  selector: 'app-lamps-link',
  imports: [RouterLink],
  template: '<a class="button" routerLink="/lamps">See all lamps</a>',
})
export class LampsLink {}
