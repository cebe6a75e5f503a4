import { Component } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <nav>
      <a routerLink="/" i18n="@@home">Lamps for every room</a>
      <a routerLink="/about" i18n="@@about">About our workshop</a>
      <a routerLink="/offers" i18n="@@offers">Offers of the day</a>
    </nav>
    <router-outlet />
  `,
})
export class App {}
