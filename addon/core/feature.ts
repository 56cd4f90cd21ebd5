/** What a feature adds to every map. */
export interface Feature {
  name: string;
}

/** All that the core is given. It knows no feature and no kind of source by name. */
export interface BuiltIns {
  features: readonly Feature[];
}
