/** A group has this among its `warnings` when its server sent only one page of features. */
export const ONE_PAGE_WARNING =
  'Features are missing: the server sent only one page of them.';
