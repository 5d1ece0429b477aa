// What any form control has, whatever it holds.

/** A server has no HTMLElement. */
const Base = globalThis.HTMLElement ?? Object;

export class FormControl extends Base {
  static formAssociated = true;

  /** @protected */
  internals = this.attachInternals();

  get form() {
    return this.internals.form;
  }

  get labels() {
    return this.internals.labels;
  }

  get validity() {
    return this.internals.validity;
  }

  get validationMessage() {
    return this.internals.validationMessage;
  }

  get willValidate() {
    return this.internals.willValidate;
  }

  checkValidity() {
    return this.internals.checkValidity();
  }

  reportValidity() {
    return this.internals.reportValidity();
  }
}

/**
 * Gives a class properties that stand for its attributes.
 *
 * @param {{ prototype: HTMLElement }} type
 * @param {string[]} texts
 * @param {string[]} flags
 */
export function reflect({ prototype }, texts, flags) {
  for (const name of [...texts, ...flags]) {
    const isFlag = flags.includes(name);
    Object.defineProperty(prototype, name, {
      get() {
        return isFlag ? this.hasAttribute(name) : (this.getAttribute(name) ?? '');
      },
      set(value) {
        if (isFlag || !value) this.toggleAttribute(name, Boolean(value));
        else this.setAttribute(name, value);
      },
    });
  }
}

/** The elements that name a control. Its shadow tree cannot refer to them. @param {FormControl} control */
export function labelsOf(control) {
  const root = /** @type {Document} */ (control.getRootNode());
  const ids = control.getAttribute('aria-labelledby')?.split(' ');
  return ids?.flatMap((id) => root.getElementById?.(id) ?? []) ?? [...(control.labels ?? [])];
}

/** As Enter does in an input. @param {HTMLFormElement} form */
export function submitImplicitly(form) {
  const controls = /** @type {HTMLButtonElement[]} */ ([...form.elements]);
  const submitter = controls.find(({ type }) => type === 'submit');
  if (submitter) submitter.click();
  else form.requestSubmit();
}
