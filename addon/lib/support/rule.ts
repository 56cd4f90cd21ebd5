/** A check on a config value: the words that follow "expected" in its error, and the test itself. */
export type Rule = [expected: string, isValid: (value: unknown) => unknown];
