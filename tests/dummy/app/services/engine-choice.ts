import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';
import { DEFAULT_ENGINE, ENGINES, type Engine } from 'dummy/atlas/engines';

/** The engine that every page of the demo draws with. */
export default class EngineChoice extends Service {
  @tracked id: string = DEFAULT_ENGINE.id;

  /** A link may name an engine that this build lacks. */
  get current(): Engine {
    return ENGINES.find(({ id }) => id === this.id) ?? DEFAULT_ENGINE;
  }
}
