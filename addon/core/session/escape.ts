/** Elements that have a use of their own for Escape. */
export const HAS_OWN_ESCAPE =
  'input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable], [role=menu], dialog, [role=dialog]';
