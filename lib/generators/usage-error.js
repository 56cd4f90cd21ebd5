'use strict';

/** A mistake in a command. ember-cli prints it with no stack and no dump file. */
class UsageError extends Error {
  isSilentError = true;
  suppressStacktrace = true;
  name = 'SilentError';
}

module.exports = { UsageError };
