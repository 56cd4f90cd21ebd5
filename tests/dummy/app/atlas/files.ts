import config from 'dummy/config/environment';

export const dataUrl = (file: string): string =>
  `${config.rootURL}data/${file}`;

export const iconUrl = (name: string): string =>
  `${config.rootURL}icons/${name}.svg`;

export async function fetchData(
  file: string,
  signal: AbortSignal,
): Promise<Response> {
  const response = await fetch(dataUrl(file), { signal });
  if (response.ok) return response;
  throw new Error(`${file} answered with status ${response.status}`);
}

/** The spec that the playground and the embedding page start with. */
export async function fetchSample(): Promise<unknown> {
  return (await fetch(`${config.rootURL}sample-spec.json`)).json();
}
