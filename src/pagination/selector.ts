import { text, type Converter } from '../core/element/converters.js';

export const selector: Converter<string> = {
  accepts: 'a CSS selector, such as a.next',
  read(value) {
    const typed = text.read(value);
    return typed?.split(',').every(Boolean) && CSS.supports(`selector(:not(${typed}))`)
      ? typed
      : undefined;
  },
};
