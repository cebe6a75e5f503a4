// The entry of head.global.js, for a page with no bundler.
import { createHead } from './standalone/create-head';

Object.assign(window, { head: createHead() });
