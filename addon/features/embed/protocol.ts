// These are the messages between a page and the renderer in its iframe.
import type { MapFeature } from '../../core/config/feature-event';
import type { Patch } from '../../lib/patch/types';
import type { JaneErrorKind } from '../../lib/support/errors';
import { isDictionary } from '../../lib/support/objects';
import type { SpecError, SpecView } from '../spec/index';

/**
 * A page may keep its copy of the embed script for years, so a renderer must go
 * on supporting this version.
 */
const PROTOCOL = 'ember-jane-maps/1';

export interface EmbedFailure {
  kind: JaneErrorKind;
  message: string;
  /** The errors of a spec or a patch that was refused. */
  errors?: SpecError[];
}

export type EmbedEvent =
  /** The map has its basemap and its groups. */
  | { type: 'init' }
  | { type: 'click'; lngLat: [number, number]; feature?: MapFeature }
  /** With no feature, the pointer has left the last one. */
  | { type: 'hover'; feature?: MapFeature }
  | { type: 'data-loaded'; group: string }
  | { type: 'view-changed'; view: SpecView }
  | ({ type: 'error' } & EmbedFailure);

export type ToRenderer =
  | { type: 'open'; spec: unknown; authToken: string | undefined }
  | { type: 'patch'; patches: Patch[] }
  | { type: 'auth'; authToken: string | undefined };

export type ToPage =
  | { type: 'waiting' }
  | { type: 'opened'; spec: unknown }
  | { type: 'refused'; failure: EmbedFailure }
  /** Answers the oldest unanswered `patch`. */
  | { type: 'patched'; failure?: EmbedFailure }
  /** Describes the changes to the map that did not come from the page's patches. */
  | { type: 'changed'; patches: Patch[] }
  | { type: 'event'; event: EmbedEvent };

export function send(
  target: Window | null,
  origin: string,
  message: ToRenderer | ToPage,
): void {
  target?.postMessage({ ...message, protocol: PROTOCOL }, origin);
}

/** Returns the message if it is one of ours and comes from `sender`. */
export function receive<Message>(
  { source, data }: MessageEvent<unknown>,
  sender: Window | null,
): Message | undefined {
  const isOurs = isDictionary(data) && data['protocol'] === PROTOCOL;
  return isOurs && sender && source === sender ? (data as Message) : undefined;
}
