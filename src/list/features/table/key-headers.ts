import { createPart } from '../../dom/create-part.js';
import type { RowTemplate } from '../../dom/rendered-rows.js';
import { setText } from '../../dom/set-text.js';
import { asText } from '../../data/fields/field.js';
import type { ListStore } from '../../data/store.js';

/** For each level of `group-by`, a header that shows the section's key. */
export const keyHeaders =
  (data: ListStore) =>
  (level: number): RowTemplate | undefined => {
    const reader = data.groupReaders()[level - 1];
    return (
      reader && {
        render(header, item, index) {
          const label = header.firstElementChild ?? header.appendChild(createPart(header, ''));
          setText(label, asText(reader.keyOf(item, index)) || '\u2014');
        },
        forget() {},
      }
    );
  };
