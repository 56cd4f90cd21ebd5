import Route from '@ember/routing/route';

export default class LotRoute extends Route {
  override model({ id }: { id: string }): { id: string } {
    return { id };
  }
}
