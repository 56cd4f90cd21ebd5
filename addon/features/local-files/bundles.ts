const SHAPEFILE_PART =
  /\.(shp|shx|dbf|prj|cpg|qpj|qix|qmd|sbn|sbx|fbn|fbx|ain|aih|shp\.xml)$/i;

/** The files that are read together. The first gives its name to the group. */
export type Bundle = readonly [File, ...File[]];

/** Puts the parts of each Shapefile together, with the `.shp` first. Any other file stands alone. */
export function bundlesOf(files: Iterable<File>): Bundle[] {
  const bundles = new Map<string | File, [File, ...File[]]>();
  for (const file of files) {
    const stem = file.name.replace(SHAPEFILE_PART, '');
    const key = stem === file.name ? file : stem.toLowerCase();
    const parts = bundles.get(key);
    if (!parts) bundles.set(key, [file]);
    else if (/\.shp$/i.test(file.name)) parts.unshift(file);
    else parts.push(file);
  }
  return [...bundles.values()];
}
