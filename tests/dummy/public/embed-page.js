import { embed } from './embed.mjs';

const SHOWN_EVENTS = 8;
const controls = document.querySelector('fieldset');
const { earthquakes: checkbox, color, california } = controls.elements;
const events = document.querySelector('#events');

function list({ type, feature, ...details }) {
  const item = document.createElement('li');
  item.textContent = `${type} ${JSON.stringify({ ...details, ...feature?.properties })}`;
  events.prepend(item);
  events.children[SHOWN_EVENTS]?.remove();
}

const sample = await (await fetch('sample-spec.json')).json();
const { spec } = await embed('#map', sample, {
  renderer: 'renderer',
  onEvent: list,
});
const earthquakes = spec.layerGroups.find(({ id }) => id === 'earthquakes');

controls.disabled = false;
checkbox.checked = earthquakes.visible;
checkbox.addEventListener('change', () => {
  earthquakes.visible = checkbox.checked;
});
color.addEventListener('input', () => {
  earthquakes.layers[0].paint['circle-color'] = color.value;
});
california.addEventListener('click', () => {
  Object.assign(spec.view, { center: [-122, 37], zoom: 4.5 });
});
