/** Among the `warnings` of a group whose data is one page of a server's answer. */
export const ONE_PAGE_WARNING =
  'Features are missing: the server sent only one page of them.';
