import Service from '@ember/service';
import { appContextOf } from '../../core/ember/app-context';
import { Lifetime } from '../../lib/support/lifetime';
import { PrintBuilder } from './builder';
import type { PaperSize } from './types';

/** Prints a map to PDF, PNG or JPEG. The printing code is loaded on first use. */
export default class MapPrintService extends Service {
  readonly #formats = new Map<string, PaperSize>();
  readonly #lifetime = new Lifetime();

  /** Starts a page. A builder can print any number of times. */
  build = (): PrintBuilder => {
    const { runtime, settings } = appContextOf(this);
    return new PrintBuilder({
      runtime,
      formats: this.#formats,
      strings: settings.strings ?? {},
      signal: this.#lifetime.signal,
    });
  };

  /** Names a paper size, in any letter case. */
  registerFormat = (name: string, size: PaperSize): void => {
    this.#formats.set(name.toLowerCase(), { ...size });
  };

  override willDestroy(): void {
    super.willDestroy();
    this.#lifetime.end();
  }
}

declare module '@ember/service' {
  interface Registry {
    'map-print': MapPrintService;
  }
}
