import type { Unsubscribe } from '../../lib/support/emitter';

/** Takes files dropped on an element, which shows `label` while they are over it. */
export function acceptDrops(
  element: HTMLElement,
  label: () => string,
  onFiles: (files: File[]) => void,
): Unsubscribe {
  const listening = new AbortController();
  const unmark = (): void => element.removeAttribute('data-jane-drop');
  const on = (
    name: 'dragover' | 'dragleave' | 'drop',
    handle: (event: DragEvent) => void,
  ): void =>
    element.addEventListener(
      name,
      (event) => {
        if (event.dataTransfer?.types.includes('Files')) handle(event);
      },
      { signal: listening.signal },
    );

  on('dragover', (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    element.setAttribute('data-jane-drop', label());
  });
  on('dragleave', ({ relatedTarget }) => {
    if (!element.contains(relatedTarget as Node | null)) unmark();
  });
  on('drop', (event) => {
    unmark();
    // The app's own drop zone, or a second panel, has already taken the files.
    if (event.defaultPrevented) return;
    event.preventDefault();
    onFiles([...event.dataTransfer!.files]);
  });
  return () => {
    listening.abort();
    unmark();
  };
}
