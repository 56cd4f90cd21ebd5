import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { classicEmberSupport, ember, extensions } from '@embroider/vite';
import { babel } from '@rollup/plugin-babel';

const CACHE = 'node_modules/.cache/bench';
const PLAIN_JAVASCRIPT =
  /node_modules\/(mapbox-gl|maplibre-gl|jspdf|html2canvas|core-js|canvg|terra-draw|react(-dom|-map-gl)?|@vis\.gl)\//;

/** Babel is most of a build, and few of its inputs change between two. */
function cached(plugin) {
  const { handler = plugin.transform, filter } = plugin.transform;
  fs.mkdirSync(CACHE, { recursive: true });
  async function transform(code, id) {
    const file = `${CACHE}/${createHash('sha1').update(id).update(code).digest('hex')}`;
    if (!fs.existsSync(file)) {
      const result = await handler.call(this, code, id);
      fs.writeFileSync(file, result?.code ?? code);
    }
    return fs.readFileSync(file, 'utf8');
  }
  return { ...plugin, transform: { filter, handler: transform } };
}

export default {
  plugins: [
    classicEmberSupport(),
    ember(),
    cached(
      babel({ babelHelpers: 'inline', extensions, exclude: PLAIN_JAVASCRIPT }),
    ),
  ],
};
