import { provideNgxMetaRouting } from '@davidlj95/ngx-meta/routing';
import { renderer } from '../../render/app';
import { providers, values } from '../ngx-meta-setup';

export default renderer({
  providers: [providers, provideNgxMetaRouting()],
  data: (n) => ({ meta: values(n) }),
});
