import { css } from 'lit';

/** Rows are in the author's tree, and any rule of theirs wins over these. */
export const selectionStyles = css`
  @layer scrollwork {
    :where(:state(selectable)) {
      & :where([data-index][data-selected]) {
        --_selected: color-mix(
          in srgb,
          #3b82f6 24%,
          var(--scroll-background, var(--_paper, transparent))
        );
        --_pinned-paper: var(--list-selected-background, var(--_selected));
        background: var(--_pinned-paper);

        @media (forced-colors: active) {
          --_pinned-paper: SelectedItem;
          color: SelectedItemText;
          forced-color-adjust: none;
        }
      }
      & :where([aria-activedescendant]:focus:not([role='combobox'])) {
        outline: none;
      }
      &:where(:has([aria-activedescendant]:focus))
        :where(
          [data-active]:is([data-index], [data-header-index]):not(:has([data-active-cell])),
          [data-active-cell]
        ) {
        outline: 2px solid;
        outline-offset: -2px;
      }
    }
  }
`;
