/** Takes a GL map's WebGL context away. Resolves to a function that gives it back. */
export async function loseContext(gl) {
  const canvas = gl.getCanvas();
  const context = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
  const extension = context.getExtension('WEBGL_lose_context');
  const until = (type, act) =>
    new Promise((resolve) => {
      // A context can be restored only once the event of its loss is over.
      canvas.addEventListener(type, () => setTimeout(resolve), { once: true });
      act();
    });

  await until('webglcontextlost', () => extension.loseContext());
  return () => until('webglcontextrestored', () => extension.restoreContext());
}
