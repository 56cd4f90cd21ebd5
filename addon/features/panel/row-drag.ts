/**
 * Drags a list's row by its handle, with a mouse, pen or finger. Rows stay in
 * place until the drop, since moving the handle's node would end a touch.
 * Returns a function that cancels.
 */
export function dragRow(
  start: PointerEvent,
  row: HTMLElement,
  onDrop: (index: number) => void,
): () => void {
  const list = row.parentElement!;
  const rows = [...list.children] as HTMLElement[];
  const from = rows.indexOf(row);
  const listening = new AbortController();
  // Positions are measured from the top of the list, which may scroll during the drag.
  const depthOf = (y: number): number => y - list.getBoundingClientRect().top;
  const boxes = rows.map((each) => each.getBoundingClientRect());
  const bottoms = boxes.map(({ bottom }) => depthOf(bottom));
  const grip = depthOf(start.clientY);
  const least = boxes[0]!.top - boxes[from]!.top;
  const most = bottoms.at(-1)! - bottoms[from]!;
  let to = from;

  const move = ({ clientY }: PointerEvent): void => {
    const depth = depthOf(clientY);
    const shift = Math.min(Math.max(depth - grip, least), most);
    row.style.translate = `0 ${shift}px`;
    delete rows[to]!.dataset['drop'];
    const under = bottoms.findIndex((bottom) => depth < bottom);
    to = under === -1 ? rows.length - 1 : under;
    if (to === from) return;
    rows[to]!.dataset['drop'] = to < from ? 'above' : 'below';
    rows[to]!.scrollIntoView({ block: 'nearest' });
  };

  const cancel = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    row.style.translate = '';
    delete row.dataset['dragged'];
    delete rows[to]!.dataset['drop'];
  };

  const drop = (): void => {
    cancel();
    if (to !== from) onDrop(to);
  };

  const options = { signal: listening.signal, capture: true };
  const page = row.ownerDocument;
  const follow = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    listener: (event: PointerEvent) => void,
  ): void =>
    page.addEventListener(
      type,
      (event) => event.pointerId === start.pointerId && listener(event),
      options,
    );

  row.dataset['dragged'] = '';
  follow('pointermove', move);
  follow('pointerup', drop);
  follow('pointercancel', cancel);
  page.addEventListener(
    'keydown',
    ({ key }) => key === 'Escape' && cancel(),
    options,
  );
  return cancel;
}
