import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { note } from './journal';

@Component({ selector: 'app-root', imports: [RouterOutlet], template: `<router-outlet />` })
export class Root {
  constructor() {
    note('root component');
  }
}
