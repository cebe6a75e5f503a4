import { Component, ViewEncapsulation } from '@angular/core';
import {
  IonApp,
  IonRouterOutlet,
  IonTabBar,
  IonTabButton,
  IonTabs,
} from '@ionic/angular/standalone';

@Component({
  selector: 'app-root',
  imports: [IonApp, IonRouterOutlet],
  template: `<ion-app><ion-router-outlet /></ion-app>`,
  styleUrl: './ionic.css',
  encapsulation: ViewEncapsulation.None,
})
export class IonicRoot {}

@Component({
  selector: 'app-tabs',
  imports: [IonTabs, IonTabBar, IonTabButton],
  template: `
    <ion-tabs>
      <ion-tab-bar slot="bottom">
        <ion-tab-button tab="lamps">Lamps</ion-tab-button>
        <ion-tab-button tab="orders">Orders</ion-tab-button>
        <ion-tab-button tab="about">About</ion-tab-button>
      </ion-tab-bar>
    </ion-tabs>
  `,
})
export class Tabs {}
