import { provideSeo } from 'ngx-seo-head';
import { withTitleAnnouncements } from 'ngx-seo-head/a11y';
import { start } from './harness';
import { options } from './seo';

start({ providers: [provideSeo(options, withTitleAnnouncements())] });
