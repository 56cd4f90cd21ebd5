import { getRootElement } from '@ember/test-helpers';

export async function assertAccessible(assert) {
  const { default: axe } = await import('axe-core');
  // The test container is scaled and clipped, which blinds the contrast check.
  const rules = { 'color-contrast': { enabled: false } };
  const { violations } = await axe.run(getRootElement(), { rules });
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}
