import { helper } from '@ember/component/helper';

/** Adds components to a handle, so that the yield and the handle are one object. */
export default helper(function withParts<
  Base extends object,
  Parts extends object,
>([base, parts]: [Base, Parts]): Base & Parts {
  return Object.assign(base, parts);
});
