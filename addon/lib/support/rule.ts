/** What a value should be, in words that follow "expected", and the test of that. */
export type Rule = [expected: string, isValid: (value: unknown) => unknown];
