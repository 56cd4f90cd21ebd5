'use strict';

/** As in CARTO, a final semicolon is forgiven but a final `--` comment swallows the bracket. */
function subquery(sql) {
  return `(${sql.replace(/;\s*$/, '')}) AS cdbq`;
}

function quoteName(name) {
  return `"${name.replaceAll('"', '""')}"`;
}

module.exports = { quoteName, subquery };
