package farsight.spelling;

import java.util.regex.Pattern;

/** Undoes what Farsight's own LaTeX does to print a name in another script, or one that is long. */
final class PrintedNames {
  private static final Pattern DEFINITION =
      Pattern.compile("(?s)\\\\providecommand\\\\Farsight.{1,400}?}}%");
  private static final Pattern FOREIGN =
      Pattern.compile("\\\\FarsightText\\{([^{}]*+)}\\{(?:[^{}]|\\{[^{}]*+})*+}");
  private static final Pattern JOINT =
      Pattern.compile("\\{\\\\kern0pt}|}\\\\allowbreak\\\\mbox\\{(?:\\\\scriptsize )?");

  private PrintedNames() {}

  /** The source with each name in one box, and on the same line as before. */
  static String restored(String source) {
    String text = DEFINITION.matcher(source).replaceAll(it -> it.group().replaceAll(".+", ""));
    return JOINT
        .matcher(FOREIGN.matcher(text).replaceAll("$1"))
        .replaceAll("")
        .replace("\\mathopen(", "_{")
        .replace("\\mathclose)", "}");
  }
}
