/** Adds an invisible, inert container to the page, in which elements can be laid out and measured. */
export function offstage(): HTMLElement {
  const stage = document.createElement('div');
  stage.className = 'jane-print-stage';
  stage.inert = true;
  const style = { position: 'fixed', top: '0', right: '200%', opacity: '0' };
  Object.assign(stage.style, style);
  return document.body.appendChild(stage);
}
