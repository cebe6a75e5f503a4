import { start } from './shop';

start({ lampPage: () => import('./base-page').then((file) => file.LampPage) });
