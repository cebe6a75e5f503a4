import { Component, Directive, inject, input, RESPONSE_INIT } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { SeoComponent } from 'ngx-seo-head';
import { note } from '../journal';

@Directive()
class BasePage {
  readonly #route = inject(ActivatedRoute, { optional: true })?.snapshot;
  protected readonly name = this.#route?.routeConfig?.path || 'home';
  protected readonly status = this.#route?.data['status'];

  constructor() {
    note(`page ${this.name}`);
    const response = inject(RESPONSE_INIT, { optional: true });
    const ownStatus = this.#route?.data['ownStatus'];
    if (response && ownStatus) response.status = ownStatus;
  }
}

const template = `
  <h1>{{ name }}</h1>
  <ngx-seo [description]="'About ' + name" image="card.png" [status]="status" />
`;

@Component({ selector: 'app-page', imports: [SeoComponent], template })
export class Page extends BasePage {}

@Component({ selector: 'ngx-seo', template: '', host: { hidden: '' } })
export class InertSeo {
  readonly description = input<string>();
  readonly image = input<string>();
  readonly status = input<number>();
}

/** The same markup with no library behind it, so that two bodies can be compared byte for byte. */
@Component({ selector: 'app-page', imports: [InertSeo], template })
export class BarePage extends BasePage {}
