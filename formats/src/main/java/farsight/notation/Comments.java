package farsight.notation;

import farsight.json.Node;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the text that is commented out. A {@code #} may also be part of a name, as in Lab #2. */
final class Comments {
  private static final Pattern PASSAGE =
      Pattern.compile(
          "(?s)<!--.*?(?:-->|\\z)|(?<!\\S)/\\*.*?\\*/|~~(?=[^~\\s])[^~\n]++~~|\\\\begin\\{comment}.*?\\\\end\\{comment}|\\\\end\\{document}.*");
  private static final Pattern CONDITION =
      Pattern.compile("(?<!\\\\)%.*|\\\\(if(?!f\\b|thenelse)[a-z]*|else|fi)(?![a-zA-Z])");
  private static final Pattern START =
      Pattern.compile("(?<!\\S)(?:#(?![0-9])[^\\h,;:]*+|//)|^[%;]");
  private static final Pattern WORD = Pattern.compile("(?<!\\S)#\\p{L}[^\\h,;:]*+");

  /** The words with a # that stand in a label: within it, or at its start. */
  private final Set<String> within = new HashSet<>();

  private final Set<String> starting = new HashSet<>();

  Comments(Stream<String> lines) {
    lines
        .filter(it -> it.contains("#") && it.contains(":"))
        .map(it -> it.substring(0, it.indexOf(':')).strip())
        .forEach(
            label ->
                WORD.matcher(label)
                    .results()
                    .forEach(it -> (it.start() == 0 ? starting : within).add(it.group())));
  }

  /** The source without its comments of several lines. It keeps its line breaks. */
  static String withoutPassages(String source) {
    String text =
        Stream.of("<!--", "/*", "~~", "{comment}", "{document}").anyMatch(source::contains)
            ? PASSAGE.matcher(source).replaceAll(it -> breaks(it.group()))
            : source;
    if (!text.contains("\\iffalse")) {
      return text;
    }
    StringBuilder kept = new StringBuilder();
    int done = 0;
    int depth = 0;
    for (MatchResult it :
        CONDITION.matcher(text).results().filter(it -> it.group(1) != null).toList()) {
      String word = it.group(1);
      kept.append(
          depth > 0 ? breaks(text.substring(done, it.start())) : text.substring(done, it.start()));
      done = depth > 0 || word.matches("iffalse|fi") ? it.end() : it.start();
      if (word.startsWith("if")) {
        depth += depth > 0 || word.equals("iffalse") ? 1 : 0;
      } else if (depth == 1 || (depth > 1 && word.equals("fi"))) {
        depth--;
      }
    }
    return kept + (depth > 0 ? "" : text.substring(done));
  }

  private static String breaks(String text) {
    return text.replaceAll("[^\r\n]", "");
  }

  /** The line up to its comment. A heading such as "## Schools" is none. */
  String stripped(String line, Node place) {
    if (line.startsWith("#") && Title.isHeading(line)) {
      return line.replaceAll("^#+\\h*", "");
    }
    Matcher start =
        START.matcher(Stream.of("#", "//", "%", ";").anyMatch(line::contains) ? line : "");
    while (start.find()) {
      if (start.start() > 0 && starting.contains(start.group())) {
        throw place.error(
            "\"%s\" may be a name or a comment; put a space after a comment's #, or take it off the name",
            start.group());
      } else if (start.start() == 0 || !(within.contains(start.group()) || line.contains("|"))) {
        return line.substring(0, start.start()).strip();
      }
    }
    return line;
  }
}
