import { readText } from '../lib/read.mjs';

/** Left as published: the demo joins it to the counties in the browser. */
export default function unemployment() {
  return {
    'unemployment.tsv': readText('vega-datasets/data/unemployment.tsv'),
  };
}
