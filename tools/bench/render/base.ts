import { renderer } from './app';

export default renderer({});
