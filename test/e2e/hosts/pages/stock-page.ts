import { httpResource } from '@angular/common/http';
import { Component } from '@angular/core';
import { SeoComponent } from 'ngx-seo-head';

@Component({
  selector: 'app-stock-page',
  imports: [SeoComponent],
  template: `
    @if (lamp.hasValue()) {
      <h1>{{ lamp.value().name }}</h1>
      <ngx-seo [title]="lamp.value().name" />
    } @else if (lamp.error()) {
      <h1>Not found</h1>
      <ngx-seo title="Not found" description="No such lamp" [status]="404" />
    }
  `,
})
export class StockPage {
  protected readonly lamp = httpResource<{ name: string }>(() => '/api/stock');
}
