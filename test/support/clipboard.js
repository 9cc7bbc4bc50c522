import { press } from './input.js';
import { frames, insert, until } from './page.js';

/** Copies by the keyboard, and pastes into a field. */
export async function copied() {
  await frames(2);
  await press('Control', 'c');
  const field = insert('<textarea></textarea>');
  field.focus();
  await press('Control', 'v');
  const text = await until(() => field.value);
  field.remove();
  return text;
}
