import { provideRouter } from '@angular/router';
import { shopRoutes, type Hosts } from '../host';
import { GridPage } from '../pages/grid-page';
import { OldPage } from '../pages/old-page';
import { StockPage } from '../pages/stock-page';

/** The router as it comes, with the pages that put hydration to the test. */
export const plainHosts: Hosts = {
  'any-path': (component) => ({ providers: [provideRouter([{ path: '**', component }])] }),
  plain: (component) => ({
    providers: [
      provideRouter(
        shopRoutes(
          component,
          {
            path: '',
            title: 'Home',
            component,
            data: {
              seo: { keywords: ['welcome'], jsonLd: { '@type': 'WebSite', name: 'Lamp shop' } },
            },
          },
          { path: 'sale', title: 'Sale', component, data: { robots: 'noarchive' } },
          { path: 'old', component: OldPage },
          { path: 'stock', component: StockPage },
          { path: 'grid', component: GridPage },
        ),
      ),
    ],
  }),
};
