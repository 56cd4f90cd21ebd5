/** A place on the page where elements are laid out, unseen and out of reach. */
export function offstage(): HTMLElement {
  const stage = document.createElement('div');
  stage.className = 'jane-print-stage';
  stage.inert = true;
  const style = { position: 'fixed', top: '0', right: '200%', opacity: '0' };
  Object.assign(stage.style, style);
  return document.body.appendChild(stage);
}
