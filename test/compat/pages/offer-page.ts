import { AsyncPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { SeoComponent, type SeoFields } from 'ngx-seo-head';

@Component({
  selector: 'app-offer-page',
  imports: [AsyncPipe, SeoComponent],
  template: '<ngx-seo [data]="offer$ | async" />',
})
export class OfferPage {
  protected readonly offer$ = inject(HttpClient).get<SeoFields>('/offer.json');
}
