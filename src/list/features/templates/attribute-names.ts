const NAMESPACES: Record<string, string> = {
  xlink: 'http://www.w3.org/1999/xlink',
  xml: 'http://www.w3.org/XML/1998/namespace',
};

export interface AttributeName {
  name: string;
  namespace?: string;
}

/** The attribute that `typed` means. The parser lowers its case, which SVG's `viewBox` and the like mind. */
export function attributeNamed(element: Element, typed: string): AttributeName {
  if (!('ownerSVGElement' in element)) return { name: typed };
  for (const key in element) {
    // An attribute of two numbers, such as `stdDeviation`, has a property for each.
    const name = [key, key.replace(/X$/, '')].find((each) => each.toLowerCase() === typed);
    if (name && 'baseVal' in Object(Reflect.get(element, key))) return { name };
  }
  return { name: typed, namespace: NAMESPACES[/^(xlink|xml):/.exec(typed)?.[1] ?? ''] };
}
