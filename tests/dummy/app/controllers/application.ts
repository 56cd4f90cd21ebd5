import Controller from '@ember/controller';
import { dependentKeyCompat } from '@ember/object/compat';
import { service } from '@ember/service';
import type EngineChoice from 'dummy/services/engine-choice';

/** Keeps the engine in the link. The maps keep their own state there by `@url`. */
export default class ApplicationController extends Controller {
  @service declare private readonly engineChoice: EngineChoice;

  override queryParams = ['engine'];

  @dependentKeyCompat
  get engine(): string {
    return this.engineChoice.id;
  }

  set engine(id: string) {
    this.engineChoice.id = id;
  }
}
