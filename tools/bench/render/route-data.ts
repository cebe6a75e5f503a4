import { provideSeo, provideSeoMetaRouting } from 'ngx-seo-head';
import { fields, options } from '../apps/seo';
import { renderer } from './app';

export default renderer({
  providers: [provideSeo(options), provideSeoMetaRouting()],
  data: (n) => ({ seo: fields(n) }),
});
