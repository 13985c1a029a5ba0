import type { ParserServicesWithTypeInformation, TSESLint } from "@typescript-eslint/utils";
import { FileTypes } from "../types/file-types.ts";

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

/** What a rule has while it reads one file. */
export interface LintedFile<Message extends string = string> {
  readonly source: TSESLint.SourceCode;
  readonly types: FileTypes;
  report(problem: TSESLint.ReportDescriptor<Message>): void;
}

interface RuleDefinition<Message extends string> {
  description: string;
  messages: Record<Message, string>;
  fixable?: "code";
  hasSuggestions?: true;
  listen(file: LintedFile<Message>): TSESLint.RuleListener;
}

/** A rule that needs types. It passes over other languages' files that have none, such as eslint.config.js. */
export function typedRule<Message extends string>(definition: RuleDefinition<Message>) {
  const { description, listen, ...meta } = definition;
  return {
    meta: { type: "problem" as const, docs: { description, requiresTypeChecking: true }, schema: [], ...meta },
    create(context: TSESLint.RuleContext<Message, []>): TSESLint.RuleListener {
      const source = context.sourceCode;
      if (source.parserServices?.program) {
        const types = new FileTypes(source.parserServices as ParserServicesWithTypeInformation);
        return listen({ source, types, report: (problem) => context.report(problem) });
      }
      if (!TYPESCRIPT_FILE.test(context.filename)) return {};
      throw new Error(
        `${context.id} needs types: use typescript-eslint's parser, with parserOptions: { projectService: true }`,
      );
    },
  };
}
