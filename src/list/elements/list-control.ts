import { flag, text } from '../../core/element/converters.js';
import { setting } from '../../core/element/setting.js';
import { updateAttribute } from '../dom/semantics.js';
import { ListWrapper } from './list-wrapper.js';

/** A wrapper that has the members of a native form control. */
export abstract class ListControl extends ListWrapper {
  /** @internal */
  static formAssociated = true;

  /** The name under which a form submits each selected key. */
  @setting(text) name: string | undefined = undefined;

  /** The form is invalid until a row is selected. */
  @setting(flag) required: boolean = false;

  /** The user cannot select, and the form submits nothing of it. */
  @setting(flag) disabled: boolean = false;

  /** @internal */
  protected customError = '';

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** As a native control's. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** As a native control's. */
  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  /** As a native control's. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Returns whether it is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    return this.internals.checkValidity?.() ?? true;
  }

  /** The same, and tells the user what is wrong. */
  reportValidity(): boolean {
    return this.internals.reportValidity?.() ?? true;
  }

  /** Makes it invalid with this message, until it is given an empty one. */
  setCustomValidity(message: string): void {
    this.customError = message;
    this.tellForm();
  }

  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  protected get isDisabled(): boolean {
    return this.disabled || this.matches(':disabled');
  }

  /** @internal Gives the form its value and its validity. */
  protected abstract tellForm(): void;

  /** A form reads only the attributes, and treats even `disabled="false"` as disabled. So that value is left alone. */
  protected override willUpdate(): void {
    super.willUpdate();
    updateAttribute(this, 'name', this.name);
    if (flag.read(this.getAttribute('disabled')) !== false)
      this.toggleAttribute('disabled', this.disabled);
  }
}
