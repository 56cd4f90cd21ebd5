// Ember reads this as it loads, and a strict CSP refuses an inline script.
globalThis.EmberENV = { _DEFAULT_ASYNC_OBSERVERS: true };
