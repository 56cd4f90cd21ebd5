import type { TOC } from '@ember/component/template-only';
import { modifier } from 'ember-modifier';

interface CheckInputSignature {
  Element: HTMLInputElement;
  Args: {
    /** All true is checked, all false is not, and a mix is indeterminate. */
    states: readonly boolean[];
    onChange: (isChecked: boolean) => void;
    /** Its name for screen readers, if the app gives it no label. */
    fallbackName: string;
  };
}

const control = modifier(
  (
    input: HTMLInputElement,
    [states, onChange]: [readonly boolean[], (isChecked: boolean) => void],
  ) => {
    const isChecked = states.every(Boolean);
    const show = (): void => {
      input.checked = isChecked;
      input.indeterminate = !isChecked && states.some(Boolean);
    };
    // If the change is refused nothing renders, so the box is put back first.
    const change = (): void => {
      show();
      onChange(!isChecked);
    };

    show();
    input.addEventListener('change', change);
    return () => input.removeEventListener('change', change);
  },
);

const nameIfUnnamed = modifier((input: HTMLInputElement, [name]: [string]) => {
  const isNamed = input.matches('[aria-label], [aria-labelledby]');
  if (isNamed || input.labels?.length) return undefined;
  input.setAttribute('aria-label', name);
  return () => input.removeAttribute('aria-label');
});

/** A checkbox that stands for any number of states. */
const CheckInput: TOC<CheckInputSignature> = <template>
  {{! template-lint-disable require-input-label }}
  <input
    type="checkbox"
    ...attributes
    {{control @states @onChange}}
    {{nameIfUnnamed @fallbackName}}
  />
</template>;

export default CheckInput;
