package farsight.files;

import farsight.spelling.Spelling;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The forms of input, and how a file's name or else its start tells them apart. */
enum Form {
  JSON,
  YAML,
  CSV,
  WORKBOOK,
  GLASGOW,
  PREFLIB,
  LISTS,
  LATEX,
  /** An answer in the text format. */
  PRINTED;

  /** A label and its colon, an order such as {@code P(i) =}, or a line of a Markdown table. */
  private static final Pattern NOTATION =
      Pattern.compile(
          "^[^,;:]+[:：]|<table|[≻>]_|^\\W*[PRF][_(]\\S+\\h*=|^\\|.*\\|$|^[-:\\h]+\\|[-:|\\h]+$|^(?i:students|schools)$");

  static Optional<Form> named(String name, byte[] bytes) {
    if (HexFormat.of()
        .formatHex(bytes, 0, Math.min(bytes.length, 4))
        .matches("504b0304|d0cf11e0")) {
      return Optional.of(WORKBOOK);
    }
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "xlsx", "xlsm" -> Optional.of(WORKBOOK);
      case "json", "jsonl" -> Optional.of(JSON);
      case "yaml", "yml" -> Optional.of(YAML);
      case "csv", "tsv" -> Optional.of(CSV);
      case "soc", "soi", "toc", "toi" -> Optional.of(PREFLIB);
      case "tex" -> Optional.of(LATEX);
      default -> Optional.empty();
    };
  }

  private static Stream<String> lines(String head) {
    return head.lines().map(Spelling::trimmed).filter(it -> !it.isEmpty() && !it.startsWith("#"));
  }

  /** One part of a problem, or a matching, by the start of its text. */
  static Form of(String head) {
    String first = lines(head).findFirst().orElse("");
    if (first.startsWith("{") || first.startsWith("[")) {
      return JSON;
    } else if (head.contains("# NUMBER ALTERNATIVES")) {
      return PREFLIB;
    } else if (Glasgow.COUNTS.matcher(first).matches()) {
      return GLASGOW;
    }
    return first.matches("---.*|[^,;\t]+:( .*)?") ? YAML : CSV;
  }

  /** A whole problem is never one table, and may have a title above it. */
  static Form ofProblem(String head) {
    Form form = head.matches("(?s)\\s*\\{\\\\[a-z].*") ? LATEX : of(head);
    if (form != YAML && form != CSV) {
      return form;
    } else if (!head.startsWith("---") && PrintedAnswer.PROBLEM.matcher(head).find()) {
      return PRINTED;
    } else if (form == YAML && isYamlProblem(head)) {
      return YAML;
    } else if (has(head, "\\\\(begin\\{|succ|par\\b|item\\b)|[≻P]_\\{|\\$[^$\n,]*_[^$]*\\$")) {
      return LATEX;
    } else if (lines(head).limit(4).anyMatch(it -> Glasgow.COUNTS.matcher(it).matches())) {
      return GLASGOW;
    }
    return lines(head).anyMatch(NOTATION.asPredicate()) ? LISTS : CSV;
  }

  /** Typed lists may have the heading "students:" too, but their lists are not in brackets. */
  private static boolean isYamlProblem(String head) {
    return has(head, "capacity[\"']?\\h*:\\h*[-0-9*&]++(?!\\h*[)\\]])")
        || (has(head, "(?im)^[\"']?(students|residents|schools|hospitals)[\"']?\\h*:")
            && has(head, "(?m):\\h*[\\[{&]|^\\h*- (?![^:\\r\\n]+:)|(?i)\\b(name|id)[\"']?\\h*:")
            && !has(head, "[0-9][)\\]]\\h*:"));
  }

  private static boolean has(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).find();
  }
}
