import { HttpClient, httpResource } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';
import {
  IonBackButton,
  IonButtons,
  IonContent,
  IonHeader,
  IonToolbar,
} from '@ionic/angular/standalone';
import { injectSeo, SeoComponent, SeoDirective } from 'ngx-seo-head';

@Component({
  selector: 'app-list-page',
  imports: [IonContent, RouterLink, SeoComponent],
  template: `
    <ngx-seo title="Lamps" description="All our lamps" [keywords]="['list']" />
    <ion-content>
      <h1>Lamps</h1>
      <a routerLink="/tabs/lamps/1">First lamp</a>
      <a routerLink="/terms">Terms</a>
    </ion-content>
  `,
})
export class ListPage {}

@Component({
  selector: 'app-item-page',
  imports: [IonBackButton, IonButtons, IonContent, IonHeader, IonToolbar, RouterLink, SeoComponent],
  template: `
    @if (lamp.value(); as lamp) {
      <ngx-seo [title]="lamp.name" [jsonLd]="{ '@type': 'Product', name: lamp.name }" />
    }
    <ion-header
      ><ion-toolbar
        ><ion-buttons slot="start"><ion-back-button /></ion-buttons></ion-toolbar
    ></ion-header>
    <ion-content>
      <h1>{{ lamp.value()?.name ?? 'Loading' }}</h1>
      <a [routerLink]="['/tabs/lamps', id + 1]">Next lamp</a>
    </ion-content>
  `,
})
export class ItemPage {
  protected readonly id = Number(inject(ActivatedRoute).snapshot.params['id']);
  protected readonly lamp = httpResource<{ name: string }>(() => `/api/lamps/${this.id}`);
}

@Component({
  selector: 'app-orders-page',
  imports: [IonContent],
  template: `<ion-content
    ><h1>{{ heading() }}</h1></ion-content
  >`,
})
export class OrdersPage {
  protected readonly heading = signal('Loading');

  constructor() {
    const seo = injectSeo();
    seo.patch({ robots: 'noindex' });
    inject(HttpClient)
      .get<{ name: string }>('/api/orders')
      .subscribe(({ name }) => {
        this.heading.set(name);
        seo.patch({ title: name });
      });
  }
}

@Component({
  selector: 'app-text-page',
  imports: [IonBackButton, IonButtons, IonContent, IonHeader, IonToolbar, SeoDirective],
  template: `
    <ion-header
      ><ion-toolbar
        ><ion-buttons slot="start"><ion-back-button /></ion-buttons></ion-toolbar
    ></ion-header>
    <ion-content appSeo
      ><h1>{{ heading }}</h1></ion-content
    >
  `,
})
export class TextPage {
  protected readonly heading = inject(ActivatedRoute).snapshot.data['seo'].title;
}
