// PostgreSQL text. CARTO has no bind parameters, so everything is quoted here.

/** Comments, quoted text in every form, and then single characters. */
const TOKEN =
  /--[^\n]*|\/\*[^]*?\*\/|\b[eE]'(?:[^'\\]|\\[^]|'')*'|'[^']*'|"[^"]*"|\$(\w*)\$[^]*?\$\1\$|[^]/g;

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Right however the server treats backslashes, and hides CARTO's `!tokens!` from it. */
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

/** For a FROM clause. Keeps the query's own WHERE and ORDER BY out of the way. */
export function subquery(sql: string): string {
  return `(${bareQuery(sql)}) AS configured`;
}
