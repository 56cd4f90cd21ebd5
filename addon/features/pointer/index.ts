export { readingOf } from './tooltip';
export { hitOf, hitsAt } from './hits';
