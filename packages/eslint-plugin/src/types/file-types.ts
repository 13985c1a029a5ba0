// The compiler is reached only through the parser's program, so the rules work with whichever copy the parser loaded.

import type { ParserServicesWithTypeInformation, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { homeOf } from "./home.ts";
import { VALUE_KINDS, type ValueKind } from "./value-kinds.ts";

type Node = TSESTree.Node;

const ALIAS_FLAG: ts.SymbolFlags.Alias = 2_097_152;

/** The name of the class or interface that has a member. */
export function ownerOf(member: ts.Declaration): string | undefined {
  return (member.parent as ts.NamedDeclaration).name?.getText();
}

/** What the compiler knows about the nodes of one file. */
export class FileTypes {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  private readonly services: ParserServicesWithTypeInformation;

  constructor(services: ParserServicesWithTypeInformation) {
    this.services = services;
    this.program = services.program;
    this.checker = services.program.getTypeChecker();
  }

  typeOf(node: Node): ts.Type {
    return this.constraintOf(this.services.getTypeAtLocation(node));
  }

  /** The type that the place of `node` asks for. */
  expectedTypeOf(node: TSESTree.Expression): ts.Type | undefined {
    return this.checker.getContextualType(this.services.esTreeNodeToTSNodeMap.get(node) as ts.Expression);
  }

  /** The members of a union, less `null` and `undefined`. */
  alternativesOf(type: ts.Type): ts.Type[] {
    const present = this.checker.getNonNullableType(this.constraintOf(type));
    return present.isUnion() ? present.types : [present];
  }

  /** Without `strictNullChecks`, anything can be. */
  isNullable(type: ts.Type): boolean {
    const hasNull = (each: ts.Type): boolean => this.checker.getNonNullableType(each) !== each;
    const isStrict = hasNull(this.checker.getUndefinedType());
    return !isStrict || hasNull(type);
  }

  isUnknown(type: ts.Type): boolean {
    return ["any", "unknown"].includes(this.checker.typeToString(type));
  }

  isText(type: ts.Type): boolean {
    return this.alternativesOf(type).every((each) => this.checker.getApparentType(each).symbol?.name === "String");
  }

  /** The types of the items of an array or a tuple. */
  itemsOf(type: ts.Type): ts.Type[] {
    return this.alternativesOf(type).flatMap((each) => each.getNumberIndexType() ?? []);
  }

  /**
   * The declaration of a member, if it is in gotime's package `home`. A type is known by its members, since they keep
   * their declarations through an alias, a brand, `Readonly` or the mapped types of a framework.
   */
  memberFrom(home: string, type: ts.Type, name: string): ts.Declaration | undefined {
    return type.getProperty(name)?.declarations?.find((declaration) => homeOf(declaration) === home);
  }

  /** The kind of each alternative of `type`: `undefined` for one that is no value of gotime's. */
  kindsOf(type: ts.Type): (ValueKind | undefined)[] {
    return this.alternativesOf(type).map((each) =>
      VALUE_KINDS.find(({ home, name }) => {
        const member = this.memberFrom(home, each, "valueOf");
        return member !== undefined && ownerOf(member) === name;
      }),
    );
  }

  /** A kind of value that `type` can be. */
  possibleKind(type: ts.Type): ValueKind | undefined {
    return this.kindsOf(type).find((kind) => kind !== undefined);
  }

  /** The kind of value that `type` always is. */
  certainKind(type: ts.Type): ValueKind | undefined {
    const [first, ...others] = this.kindsOf(type);
    return others.every((kind) => kind === first) && !this.isNullable(type) ? first : undefined;
  }

  /** The declaration of the function that a call reaches, under whatever name. */
  calleeOf(call: TSESTree.CallExpression | TSESTree.NewExpression): ts.SignatureDeclaration | undefined {
    const signature = this.checker.getResolvedSignature(this.services.esTreeNodeToTSNodeMap.get(call));
    return signature?.getDeclaration();
  }

  /** The declaration that a name, or the last name of `a.b`, stands for through any imports. */
  declarationOf(node: Node): ts.Declaration | undefined {
    const symbol = this.services.getSymbolAtLocation(node.type === "MemberExpression" ? node.property : node);
    return (symbol && symbol.flags & ALIAS_FLAG ? this.checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  }

  /** Whether a call is of one of the functions `names` of gotime's package `home`. */
  callsInto(home: string, names: readonly string[], call: TSESTree.CallExpression): boolean {
    const callee = this.calleeOf(call);
    return callee !== undefined && names.includes(callee.name?.getText() ?? "") && homeOf(callee) === home;
  }

  /** The language's own function that a call reaches, as its types name it: `Array.sort`, or `MapConstructor` itself. */
  builtInOf(call: TSESTree.CallExpression | TSESTree.NewExpression): string | undefined {
    const callee = this.calleeOf(call);
    if (!callee?.parent || !this.program.isSourceFileDefaultLibrary(callee.getSourceFile())) return undefined;
    return callee.name ? `${ownerOf(callee)}.${callee.name.getText()}` : ownerOf(callee);
  }

  private constraintOf(type: ts.Type): ts.Type {
    return this.checker.getBaseConstraintOfType(type) ?? type;
  }
}
