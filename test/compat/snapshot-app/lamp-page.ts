import { AsyncPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { SeoComponent, type SeoFields } from 'ngx-seo-head';

@Component({
  selector: 'app-lamp',
  imports: [AsyncPipe, SeoComponent],
  template: '<ngx-seo [data]="lamp$ | async" />',
})
export class LampPage {
  readonly #id: string = inject(ActivatedRoute).snapshot.params['id'];
  protected readonly lamp$ = inject(HttpClient).get<SeoFields>(`/api/lamps/${this.#id}`);
}
