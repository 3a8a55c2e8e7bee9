import ts from 'typescript-api';

const isOurs = (symbol: ts.Symbol | undefined): symbol is ts.Symbol =>
  symbol?.declarations?.some(
    (one) =>
      /\/packages\/[^/]+\/dist\//.test(one.getSourceFile().fileName) &&
      !one.getSourceFile().fileName.includes('node_modules'),
  ) ?? false;

/** One line for each export, and for each member of our own types that an export leads to. */
export function describeTypes(entries: Record<string, string>): string[] {
  const program = ts.createProgram(Object.values(entries), {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
  });
  const checker = program.getTypeChecker();
  const lines = new Set<string>();
  const named = new Set<ts.Symbol>();

  function describe(path: string, type: ts.Type, isRoot = false): void {
    const symbol = type.aliasSymbol ?? type.getSymbol();
    const name = symbol?.name.replace(/\$\d+$/, '') ?? '__';
    const isNamed =
      !name.startsWith('__') &&
      !(symbol && symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method));
    if (type.flags & ts.TypeFlags.Undefined) return;
    if (isNamed && !isRoot && !(type.flags & ts.TypeFlags.TypeParameter)) {
      const isMapped = /^(Pick|Omit|output|input)$/.test(name);
      if (!isMapped) {
        lines.add(`${path}: ${name}`);
        const given =
          type.aliasTypeArguments ??
          ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference
            ? checker.getTypeArguments(type as ts.TypeReference)
            : []);
        if (!/^(Zod|React|JSX)/.test(name))
          given.filter((one) => one !== type).forEach((one, at) => describe(`${path}<${at}>`, one));
        if (isOurs(symbol)) describeNamed(name, symbol, type);
        return;
      }
    }
    if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean))
      return type.types.forEach((member) => describe(path, member));
    if (type.isIntersection()) return type.types.forEach((member) => describe(`${path}&`, member));
    if (checker.isTupleType(type))
      return checker
        .getTypeArguments(type as ts.TypeReference)
        .forEach((one, at) => describe(`${path}[${at}]`, one));
    if (!(type.flags & ts.TypeFlags.Object) || path.length > 200) {
      lines.add(
        `${path}: ${path.length > 200 ? '…' : checker.typeToString(type).replace(/^(true|false)$/, 'boolean')}`,
      );
      return;
    }
    if (checker.isArrayType(type))
      return describe(
        `${path}[]`,
        checker.getTypeArguments(type as ts.TypeReference)[0] as ts.Type,
      );
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      signature.parameters.forEach((parameter, at) => {
        const isOptional = checker.isOptionalParameter(
          parameter.valueDeclaration as ts.ParameterDeclaration,
        );
        describe(`${path}(${at}${isOptional ? '?' : ''})`, checker.getTypeOfSymbol(parameter));
      });
      describe(`${path}()`, signature.getReturnType());
    }
    for (const { type: value } of checker.getIndexInfosOfType(type))
      describe(`${path}[key]`, value);
    for (const property of type.getProperties()) {
      const isInherited = property.declarations?.every((one) =>
        /node_modules/.test(one.getSourceFile().fileName),
      );
      if (isInherited || /^(#|__[#@]|prototype$)/.test(property.name)) continue;
      describe(
        `${path}.${property.name}${property.flags & ts.SymbolFlags.Optional ? '?' : ''}`,
        checker.getTypeOfSymbol(property),
      );
    }
  }

  function describeNamed(name: string, symbol: ts.Symbol, type: ts.Type): void {
    if (named.has(symbol)) return;
    named.add(symbol);
    describe(
      name,
      symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : type,
      true,
    );
  }

  for (const [specifier, file] of Object.entries(entries)) {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing. Run: npm run build`);
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      lines.add(
        `import { ${symbol.flags & ts.SymbolFlags.Value ? '' : 'type '}${exported.name} } from '${specifier}'`,
      );
      if (!isOurs(symbol)) continue;
      if (symbol.flags & ts.SymbolFlags.Type)
        describeNamed(exported.name, symbol, checker.getDeclaredTypeOfSymbol(symbol));
      if (symbol.flags & ts.SymbolFlags.Value)
        describe(
          exported.name,
          checker.getTypeOfSymbol(symbol),
          symbol.flags !== ts.SymbolFlags.BlockScopedVariable,
        );
    }
  }
  return [...lines];
}
