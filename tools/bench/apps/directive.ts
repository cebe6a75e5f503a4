import { ChangeDetectionStrategy, Component } from '@angular/core';
import { SeoDirective } from 'ngx-seo-head';
import { start } from './harness';

@Component({
  selector: 'app-lamp',
  imports: [SeoDirective],
  template: '<header appSeo>Lamp</header>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Lamp {}

start({ component: Lamp });
