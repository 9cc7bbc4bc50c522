// Finds the property names that never leave one built file, so that the minifier may shorten them.
// It goes by name: one use that anything outside could see keeps a name everywhere.
import { createRequire } from 'node:module';
import ts from 'typescript';
import { DEFERRED } from './late-parts.mjs';
import { isAmong, LATE_MODULES } from './on-demand.mjs';

/** These tags reach into a list that another file has defined, perhaps one of another release. */
const GUESTS =
  /\/(list-query|list-selection|scroll-scrubber|sticky-list-item|table-column)\.define\.ts$|\/(changes|data-checks|query-tools|table-tools|selection-tools|paper|cell-links|page-items|return-through-pages)\.ts$/;
/** The arguments of these calls are stored, sent to the page, or read by key. */
const EXPOSING =
  /^(emit|saveRecord|JSON\.stringify|structuredClone|Object\.(keys|entries|hasOwn))$/;
const UNKNOWN = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;

const NOT_A_NAME = ts.TypeFlags.ESSymbolLike | ts.TypeFlags.NumberLike;

/** Whether this import may lead to another file, which has short names of its own. */
const isLate = (path) => isAmong(Object.values(LATE_MODULES).flat(), path);
const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');
const partsOf = (type) => (type.isUnionOrIntersection() ? type.types : [type]);
const isInternal = (node) =>
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
const isInternalToList = (node) =>
  node.getSourceFile().fileName.includes('src/list/') && isInternal(node);

function eachNode(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => eachNode(child, visit));
}

/** Returns a function that adds to `names` all that can be reached from a value of a type. */
function reaching(checker, names, skips = () => false, skipped = names) {
  const seen = new Set();
  return function reach(type) {
    if (!type || seen.has(type)) return;
    seen.add(type);
    if (type.isUnionOrIntersection()) return type.types.forEach(reach);
    if (type.isTypeParameter()) return reach(type.getConstraint());
    if (!(type.flags & ts.TypeFlags.Object)) return;
    if (type.objectFlags & ts.ObjectFlags.Reference) checker.getTypeArguments(type).forEach(reach);
    const isMapped = type.objectFlags & ts.ObjectFlags.Mapped;
    if (!isMapped && type.symbol?.declarations?.some(isOurs) === false) return;
    if (type.isClass() || type.target?.isClass()) names.add(type.symbol.name);
    for (const index of checker.getIndexInfosOfType(type)) reach(index.type);
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      for (const parameter of signature.parameters) reach(checker.getTypeOfSymbol(parameter));
      reach(signature.getReturnType());
    }
    for (const property of type.getProperties()) {
      const { name, declarations = [] } = property;
      if (name.startsWith('#')) continue;
      if (declarations.some(skips)) skipped.add(name);
      else {
        names.add(name);
        reach(checker.getTypeOfSymbol(property));
      }
    }
  };
}

/** The files whose code runs in a guest's copy of the script. */
function guestFiles(program, checker) {
  const files = new Set(program.getSourceFiles().filter(({ fileName }) => GUESTS.test(fileName)));
  for (const { statements } of files)
    for (const { moduleSpecifier, importClause, isTypeOnly } of statements) {
      if (!moduleSpecifier || isTypeOnly || importClause?.isTypeOnly) continue;
      const file = checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration;
      if (file && isOurs(file)) files.add(file);
    }
  return files;
}

/** Browsers have members that TypeScript's own declarations still lack. */
function browserNames() {
  const { api } = createRequire(import.meta.url)('@mdn/browser-compat-data');
  return Object.values(api).flatMap(Object.keys);
}

/**
 * Returns the names that may be `shortened`, those so short that they must not be `taken` for that,
 * and the `classes` that stand alone: no page sees them, and they have no parent or child class.
 */
function findPrivateNames() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const typeOf = (node) => checker.getTypeAtLocation(node);
  const [declared, kept, inLists, inGuests] = [[], browserNames(), [], []].map(
    (names) => new Set(names),
  );
  const [classes, extended] = [new Set(), new Set()];
  const expose = reaching(checker, kept, isInternalToList, inLists);
  const offerToGuests = reaching(checker, inLists);

  function keepUnlessOurs(type, name) {
    const declarations = partsOf(type).flatMap(
      (part) => checker.getApparentType(part).getProperty(name)?.declarations ?? [],
    );
    if (!declarations.length || !declarations.every(isOurs)) kept.add(name);
  }

  function visitLiteral(node) {
    const wanted = checker.getContextualType(node)?.getNonNullableType();
    if (wanted?.flags & UNKNOWN || wanted?.getStringIndexType()) expose(typeOf(node));
    else if (wanted)
      for (const { name } of typeOf(node).getProperties()) keepUnlessOurs(wanted, name);
  }

  function visit(node) {
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
    else if (ts.isAsExpression(node) && typeOf(node.expression).flags & ts.TypeFlags.Any)
      expose(typeOf(node));
    else if (ts.isDecorator(node)) kept.add(node.parent.name.text);
    else if (ts.isPropertyAccessExpression(node))
      keepUnlessOurs(typeOf(node.expression), node.name.text);
    else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      keepUnlessOurs(typeOf(node.parent), (node.propertyName ?? node.name).getText());
    else if (ts.isElementAccessExpression(node)) {
      if (typeOf(node.argumentExpression).flags & NOT_A_NAME) return;
      for (const { name } of partsOf(typeOf(node.expression)).flatMap((part) =>
        part.getProperties(),
      ))
        kept.add(name);
    } else if (ts.isComputedPropertyName(node)) {
      const isOfList = node.getSourceFile().fileName.includes('src/list/');
      (isOfList ? offerToGuests : expose)(typeOf(node.parent));
    } else if (ts.isCallExpression(node)) {
      const callee = node.expression.getText();
      if (callee === 'shared' || (callee === 'import' && isLate(node.arguments[0].text ?? '')))
        expose(typeOf(node));
      // A dynamic import reads a module's exports as properties.
      if (callee === 'import')
        for (const { name } of checker.getAwaitedType(typeOf(node)).getProperties()) kept.add(name);
      if (EXPOSING.test(callee)) node.arguments.map(typeOf).forEach(expose);
    } else if (ts.isObjectLiteralExpression(node)) visitLiteral(node);
    else if (ts.isClassElement(node) || ts.isTypeElement(node)) declared.add(node.name?.text);
    if (ts.isClassDeclaration(node)) {
      const parent = node.heritageClauses?.find(
        ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
      );
      if (parent) extended.add(typeOf(parent.types[0]).symbol?.name);
      else classes.add(node.name.text);
    }
    if (ts.isObjectLiteralElement(node)) declared.add(node.name?.text);
  }

  const exportsOf = (file) => {
    const module = checker.getSymbolAtLocation(file);
    return module ? checker.getExportsOfModule(module) : [];
  };
  for (const file of program.getSourceFiles()) {
    if (isOurs(file)) eachNode(file, visit);
    else if (/node_modules\/(@lit|lit|typescript)/.test(file.fileName)) {
      eachNode(file, (node) => {
        if (ts.isClassElement(node) || ts.isTypeElement(node)) kept.add(node.name?.text);
      });
    }
  }
  for (const module of DEFERRED)
    for (const symbol of exportsOf(program.getSourceFile(`src/${module}.ts`))) {
      kept.add(symbol.name);
      expose(checker.getTypeOfSymbol(symbol));
    }
  const published = new Set();
  const publish = reaching(checker, published, isInternal, new Set());
  for (const alias of exportsOf(program.getSourceFile('src/classes.ts'))) {
    kept.add(alias.name);
    const symbol = checker.getAliasedSymbol(alias);
    for (const type of [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)]) {
      expose(type);
      publish(type);
    }
  }
  for (const file of guestFiles(program, checker))
    eachNode(file, (node) => {
      const { parent, text } = node;
      // A guest may know more of a shared object than the list's own type for it says.
      if (ts.isAsExpression(node)) offerToGuests(typeOf(node));
      const isProperty =
        parent &&
        (ts.isPropertyAccessExpression(parent) ||
          ts.isBindingElement(parent) ||
          ts.isObjectLiteralElement(parent) ||
          ts.isClassElement(parent));
      if (isProperty) inGuests.add(text);
    });

  const isPrivate = (name) => !kept.has(name) && !(inLists.has(name) && inGuests.has(name));
  return {
    shortened: [...declared].filter((name = '') => /^[a-z]\w\w+$/.test(name) && isPrivate(name)),
    classes: [...classes].filter((name) => !published.has(name) && !extended.has(name)),
    taken: [...declared].filter((name = '') => /^[\w$]{1,2}$/.test(name)),
  };
}

let found;
export const privateNames = () => (found ??= findPrivateNames());
