import { eventually } from './eventually';

/** A URL on the test server whose reply the test writes. See tests/server/scripted-replies.js. */
export async function scripted(reply) {
  const name = crypto.randomUUID();
  const script = `/scripted/script/${name}`;
  const answer = async (next) => {
    const body = JSON.stringify(next);
    const { ok, status } = await fetch(script, { method: 'PUT', body });
    if (!ok) throw new Error(`The test server refused a script: ${status}.`);
  };
  const requests = async () => (await fetch(script)).json();

  await answer(reply);
  return {
    url: `${location.origin}/scripted/reply/${name}`,
    answer,
    requests,
    requested: (count = 1) =>
      eventually(
        async () => (await requests()).length >= count,
        `${count} requests`,
      ),
  };
}
