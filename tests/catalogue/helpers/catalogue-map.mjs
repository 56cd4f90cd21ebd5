import { mapAtRest } from '../../e2e/helpers/map.mjs';
import { answerLocally } from './stand-ins.mjs';

/** The middle of tile 16/32768/32767, so that the view is that one tile. */
export const CENTER = [180 / 2 ** 16, 180 / 2 ** 16];
export const VIEWPORT = { width: 500, height: 548 };

/** Runs in the page. The `full` basemap has all that the catalogue names; `bare` has none of it. */
function giveArgs(args) {
  const base = `${globalThis.location.origin}/stand-in`;
  const background = (id, opacity) => ({
    id,
    type: 'background',
    paint: { 'background-color': '#abc', 'background-opacity': opacity },
  });
  const bare = {
    version: 8,
    transition: { duration: 0 },
    glyphs: `${base}/glyphs/{fontstack}/{range}`,
    sprite: `${base}/sprite`,
    sources: {},
    layers: [background('basemap-land', 1)],
  };
  const tiles = [`${base}/openmaptiles/{z}/{x}/{y}`];
  const full = {
    ...bare,
    sources: { openmaptiles: { type: 'vector', tiles } },
    layers: [...bare.layers, ...args.anchors.map((id) => background(id, 0))],
  };
  globalThis.sandboxArgs = {
    defaultVisible: false,
    basemaps: [{ id: 'only', title: 'Only', style: args.isBare ? bare : full }],
    carto: { url: base, handshakesPerSecond: 1000 },
    options: {
      center: args.center,
      zoom: 16,
      fadeDuration: 0,
      attributionControl: false,
      transformRequest: (url) => ({
        url: url.replace(/^https:.*\/rest\/services/, `${base}/raster`),
      }),
    },
    ...args,
  };
}

/** Opens the catalogue on the demo's sandbox page, or at `path`. `args` override the map's. */
export async function openCatalogue(
  visitor,
  catalogue,
  { path = '/sandbox', ...args },
) {
  const { groups, sources } = catalogue;
  const anchors = [
    ...new Set(
      groups.flatMap(({ layers }) => layers.flatMap((l) => l.before ?? [])),
    ),
  ];
  const warnings = [];
  visitor.context.on('console', (message) => {
    if (message.type() === 'warning') warnings.push(message.text());
  });
  await answerLocally(visitor.context, catalogue);
  await visitor.context.addInitScript(giveArgs, {
    layerGroups: groups,
    sources,
    center: CENTER,
    engine: process.env.CATALOGUE_ENGINE || 'mapbox-gl',
    anchors,
    ...args,
  });
  const page = await visitor.open(path);

  const change = async (action, input) => {
    await page.evaluate(action, input);
    await mapAtRest(page);
  };
  return {
    page,
    warnings,
    anchors,

    /** Shows these groups and no others. */
    show: (...ids) =>
      change((ids) => {
        for (const group of globalThis.demoMap.state.groups) {
          group.setVisible(ids.includes(group.id));
        }
      }, ids),

    call: (id, method, ...values) =>
      change(
        ([id, method, values]) =>
          globalThis.demoMap.state.group(id)[method](...values),
        [id, method, values],
      ),

    state: (id) =>
      page.evaluate((id) => {
        const { title, description, choices, errors } =
          globalThis.demoMap.state.group(id);
        const messages = errors.map(({ message }) => message);
        return { title, description, choices, errors: messages };
      }, id),

    /** The groups' layers, bottom first, each with the properties of what it has on screen. */
    layers: () =>
      page.evaluate((anchors) => {
        const gl = globalThis.demoMap.instance;
        return gl
          .getStyle()
          .layers.filter(({ id }) => !['basemap-land', ...anchors].includes(id))
          .map(({ id, layout }) => ({
            // A second copy of `id` is `id~2`.
            id: id.replace(/~\d+$/, ''),
            isHidden: layout?.visibility === 'none',
            features: gl
              .queryRenderedFeatures({ layers: [id] })
              .map(({ properties }) => ({ ...properties })),
          }));
      }, anchors),
  };
}
