// What WordPress provides. The block's registration in PHP lists these scripts.
export const { apiFetch, blockEditor, blocks, components, data } = window.wp;
export const {
  createElement: h,
  Fragment,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} = window.wp.element;
export const { __, _n, sprintf } = window.wp.i18n;

/** Newer versions of WordPress warn of a control that does not ask for its current look. */
const withLook = (Control, look) => (props) =>
  h(Control, { __nextHasNoMarginBottom: true, ...look, ...props });

export const CheckboxControl = withLook(components.CheckboxControl);
export const ToggleControl = withLook(components.ToggleControl);
export const SelectControl = withLook(components.SelectControl, { __next40pxDefaultSize: true });
export const TextControl = withLook(components.TextControl, { __next40pxDefaultSize: true });
