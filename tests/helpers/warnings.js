/** Collects console warnings in `this.warnings` for each test. */
export function setupWarnings(hooks) {
  const original = console.warn;
  hooks.beforeEach(function () {
    this.warnings = [];
    console.warn = (message) => this.warnings.push(String(message));
  });
  hooks.afterEach(function () {
    console.warn = original;
  });
}
