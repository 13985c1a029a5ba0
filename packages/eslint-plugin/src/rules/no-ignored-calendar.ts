import { hasOtherCalendar } from "./calendar-option.ts";
import { typedRule } from "./typed-rule.ts";

export const noIgnoredCalendar = typedRule({
  description: "Read a date of another calendar with parseInCalendar, since parse is always Gregorian",
  messages: {
    calendar:
      "parse() ignores the calendar of these options, and reads a Gregorian date: write parseInCalendar(layout, text, calendar, options).",
  },
  listen(file) {
    return {
      CallExpression(call) {
        const node = call.arguments[2];
        if (node && file.types.callsInto("format", ["parse"], call) && hasOtherCalendar(file, node))
          file.report({ node, messageId: "calendar" });
      },
    };
  },
});
