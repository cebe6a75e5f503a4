import { start } from './harness';
import { navigation } from './navigate';

start({ steps: navigation });
