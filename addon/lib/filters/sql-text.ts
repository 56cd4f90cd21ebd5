// This file writes PostgreSQL text. CARTO has no bind parameters, so everything is quoted here.

/** Matches a comment, quoted text in any form, or else a single character. */
const TOKEN =
  /--[^\n]*|\/\*[^]*?\*\/|\b[eE]'(?:[^'\\]|\\[^]|'')*'|'[^']*'|"[^"]*"|\$(\w*)\$[^]*?\$\1\$|[^]/g;

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/**
 * Quotes text so that it is read the same whatever
 * `standard_conforming_strings` is. `!` is escaped, as CARTO replaces
 * `!tokens!`.
 */
export function quoteText(text: string): string {
  const escaped = text.replaceAll("'", "''");
  if (!/[\\!]/.test(text)) return `'${escaped}'`;
  return `E'${escaped.replaceAll('\\', '\\\\').replaceAll('!', '\\x21')}'`;
}

/** The query without the semicolon or comments at its end, which would break a wrapper. */
export function bareQuery(sql: string): string {
  let end = 0;
  for (const { 0: token, index } of sql.matchAll(TOKEN)) {
    if (!/^(\s|;|--|\/\*)/.test(token)) end = index + token.length;
  }
  return sql.slice(0, end);
}

/**
 * Wraps a query for use in a FROM clause, so that its own WHERE and ORDER BY do
 * not clash with ours.
 */
export function subquery(sql: string): string {
  return `(${bareQuery(sql)}) AS configured`;
}
