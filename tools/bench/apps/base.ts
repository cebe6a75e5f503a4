import { start } from './harness';

start({});
