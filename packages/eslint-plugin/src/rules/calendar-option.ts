import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { originOf, propertyOf } from "../syntax/origins.ts";
import { homeOf } from "../types/home.ts";
import type { LintedFile } from "./typed-rule.ts";

/** Whether some options have a Calendar, unless they are written out with gotime's `gregorian`. */
export function hasOtherCalendar({ source, types }: LintedFile, options: TSESTree.Node | undefined): boolean {
  const calendar = options && types.typeOf(options).getProperty("calendar");
  const alternatives = calendar ? types.alternativesOf(types.checker.getTypeOfSymbol(calendar)) : [];
  if (!options || !alternatives.some((type) => type.getProperty("fromEpochDay"))) return false;
  const written = propertyOf(source, options, "calendar");
  const declaration = written && (types.declarationOf(originOf(source, written)) as ts.NamedDeclaration | undefined);
  return !(declaration?.name?.getText() === "gregorian" && homeOf(declaration) === "core");
}
