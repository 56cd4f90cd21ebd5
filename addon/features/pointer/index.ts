export { readingOf } from './tooltip';
