import type { RouteMeta } from '@analogjs/router';
import { Component } from '@angular/core';

export const routeMeta: RouteMeta = {
  title: 'About us',
  data: { seo: { description: 'Who makes the lamps.' } },
};

@Component({ template: '<h1>About us</h1>' })
export default class AboutPage {}
