// The files of one release share a list's store, so its members need the same short names in each.
// Add only at the end. After any other change, raise the number in `STORE`'s key.
const MEMBERS = `
  supply takes awaitsFormats groupReaders waitFor fieldUses defaults isPartial warnOnce sampleOf
  deciders declaredTypes isBusy restarts forgotten hasItems sortParamNames setSort setControls textAt
  searchedFields hasSearchBox unnamed testOf passes fieldType unplaced figures words isDeclared
  readingOf isHidden envelope lacksItems lastRows linked listMark findList attachList isDisabled tellForm
`;
const LETTERS = 'etnriaoscludfpmhgvybxwkjqzETNRIAOSCLUDFPMHGVYBXWKJQZ';

export const STORE_NAMES = Object.fromEntries(
  MEMBERS.match(/\w+/g).map((member, at) => [member, `$${LETTERS[at]}`]),
);
