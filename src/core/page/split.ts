/** True in the loader's build. The others drop the code that depends on it. */
export const IS_SPLIT = false as boolean;
