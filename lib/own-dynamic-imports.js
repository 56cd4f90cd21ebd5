'use strict';

const { name: addonName } = require('../package.json');

/**
 * A Babel plugin for classic builds, which put all of an addon's modules in
 * vendor.js and can `import()` packages alone. It turns an `import()` of one
 * of our modules into a late `require`. Vite splits those off by itself.
 */
module.exports = function ownDynamicImports({ template }) {
  const lateRequire = template.expression(
    'Promise.resolve().then(() => require(%%specifier%%))',
  );

  function CallExpression(call) {
    const [specifier] = call.node.arguments;
    const isOurs =
      call.get('callee').isIdentifier({ name: 'emberAutoImportDynamic' }) &&
      specifier?.value?.startsWith(`${addonName}/`);
    if (isOurs) call.replaceWith(lateRequire({ specifier }));
  }

  // On exit, so that ember-auto-import has resolved the relative path.
  return {
    visitor: {
      Program: { exit: (program) => program.traverse({ CallExpression }) },
    },
  };
};

module.exports.baseDir = () => require('node:path').dirname(__dirname);
