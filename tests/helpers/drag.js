const nextFrame = () => new Promise(requestAnimationFrame);

/** Pans a GL map with the mouse to the right. */
export async function drag(gl, pixels) {
  const canvas = gl.getCanvas();
  const { left, top } = canvas.getBoundingClientRect();
  const send = (type, offset) =>
    canvas.dispatchEvent(
      new MouseEvent(type, {
        bubbles: true,
        clientX: left + 100 + offset,
        clientY: top + 100,
        buttons: type === 'mouseup' ? 0 : 1,
      }),
    );

  const ended = new Promise((resolve) => gl.once('moveend', resolve));
  send('mousedown', 0);
  for (const share of [0.5, 1]) {
    send('mousemove', pixels * share);
    await nextFrame();
    await nextFrame();
  }
  send('mouseup', pixels);
  await ended;
}
