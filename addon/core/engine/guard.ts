import type { Unsubscribe } from '../../lib/support/emitter';
import {
  configError,
  messageOf,
  type JaneError,
} from '../../lib/support/errors';
import { withLeanValidation } from './internals/validation';
import { listen } from './listen';
import type { GLEvent, GLMap } from './types';

/** An engine's error about a layer or a source, without the engine's id for it. */
export interface Complaint {
  /**
   * The property at fault, such as `.paint.fill-colour`. It is empty when the
   * error is about the whole layer or source.
   */
  path: string;
  reason: string;
}

/**
 * Engines reject a call by throwing or by firing `error`. A guard catches both,
 * which separates them from the errors that arrive later.
 */
export class Guard {
  readonly destroy: Unsubscribe;
  readonly #gl: GLMap;
  #caught: string[] | undefined;

  constructor(gl: GLMap, onLaterError: (event: GLEvent) => void) {
    this.#gl = gl;
    this.destroy = listen(gl, {
      error: (event) => {
        if (this.#caught) this.#caught.push(messageOf(event.error));
        else onLaterError(event);
      },
    });
  }

  /**
   * `subject` is the engine's name for what is changed, such as `layers.roads`.
   * `isKnownGood` says that this style has accepted the same before.
   */
  attempt(
    subject: string,
    change: () => void,
    isKnownGood = false,
  ): Complaint[] {
    const caught: string[] = (this.#caught = []);
    try {
      withLeanValidation(this.#gl, isKnownGood, change);
    } catch (error) {
      caught.push(messageOf(error));
    } finally {
      this.#caught = undefined;
    }
    return caught.map((message) => readComplaint(message, subject));
  }
}

export function complaintError(at: string, complaint: Complaint): JaneError {
  return configError(at + complaint.path, complaint.reason);
}

function readComplaint(message: string, subject: string): Complaint {
  const rest = message.startsWith(subject) ? message.slice(subject.length) : '';
  const [, path = '', reason = message] = /^(\S*): (.*)$/s.exec(rest) ?? [];
  return { path, reason };
}
