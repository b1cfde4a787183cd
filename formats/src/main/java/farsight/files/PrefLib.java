package farsight.files;

import farsight.input.Draft;
import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.spelling.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads PrefLib's ordinal files. Each voter is a student, and each alternative a school. */
final class PrefLib {
  private static final Pattern WORD = Pattern.compile("[{}:]|[^{}:,\\h]+");
  private static final String ALTERNATIVES = "NUMBER ALTERNATIVES";
  private static final String VOTERS = "NUMBER VOTERS";
  private static final String NAME = "ALTERNATIVE NAME ";

  private final Node place;
  private final Map<String, Line> header = new LinkedHashMap<>();

  private PrefLib(Node place, List<Line> lines) {
    this.place = place;
    for (Line line : lines) {
      int colon = line.text().indexOf(':');
      if (line.isComment() && colon > 0) {
        String key =
            Spelling.trimmed(line.text().substring(1, colon))
                .replaceAll("\\h+", " ")
                .toUpperCase(Locale.ROOT);
        Line value = new Line(Spelling.trimmed(line.text().substring(colon + 1)), line.place());
        Part.declare(header, "the heading", line.place().holding(key), value);
      }
    }
  }

  static Part read(String text, String origin) {
    List<Line> lines = Line.of(text, origin);
    return new PrefLib(Node.of(null, origin), lines)
        .orders(lines.stream().filter(it -> !it.isComment()).toList());
  }

  /** Refuses counts past a limit, given only the start of a file. */
  static void checkCounts(String head, String origin) {
    PrefLib file = new PrefLib(Node.of(null, origin), Line.of(head, origin));
    file.heading(VOTERS).ifPresent(it -> file.count(VOTERS, Ceiling.STUDENTS));
    file.heading(ALTERNATIVES).ifPresent(it -> file.count(ALTERNATIVES, Ceiling.SCHOOLS));
  }

  private Part orders(List<Line> lines) {
    Map<String, String> schools = schools();
    int voters = count(VOTERS, Ceiling.STUDENTS);
    String type = heading("DATA TYPE").map(Line::text).orElse("soi").toLowerCase(Locale.ROOT);
    if (!type.matches("[st]o[ci]")) {
      throw place.error("its data type is " + type + ", and only soc, soi, toc and toi are read");
    }
    String extension = place.origin().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
    String claimed = heading("DATA TYPE").isEmpty() ? extension : type;
    Map<String, Node> lists = new LinkedHashMap<>();
    for (Line line : lines) {
      List<String> words = line.words(WORD);
      if (words.size() < 2 || !words.get(1).equals(":")) {
        throw line.error("an order must begin with its number of voters and a colon");
      }
      int count = line.count(words.get(0), "the number of voters");
      Node list =
          line.list(words.subList(2, words.size()), "{", "}", word -> school(schools, word, line));
      if (claimed.matches("[st]oc") && Draft.entries(list) < schools.size()) {
        throw list.error(
            "an order in a %s file must hold every alternative; if those left out are unacceptable, write \"# DATA TYPE: %si\"",
            claimed, claimed.substring(0, 2));
      }
      if (count > voters - lists.size()) {
        throw line.error("there are more voters than the " + voters + " that the header counts");
      }
      IntStream.range(0, count).forEach(k -> lists.put("i" + (lists.size() + 1), list));
    }
    if (lists.size() < voters) {
      throw place.error("the header counts " + voters + " voters, but there are " + lists.size());
    }
    return Part.ofLists(place, lists, List.copyOf(schools.values()));
  }

  private static String school(Map<String, String> schools, String word, Line line) {
    String school = schools.get(word);
    if (school == null) {
      throw line.error("there is no alternative " + word);
    }
    return school;
  }

  /** The schools' names by their numbers. Unless all have distinct names, the numbers serve. */
  private Map<String, String> schools() {
    int count = count(ALTERNATIVES, Ceiling.SCHOOLS);
    Map<String, String> names = new LinkedHashMap<>();
    header.forEach(
        (key, value) -> {
          if (key.startsWith(NAME)) {
            names.put(key.substring(NAME.length()), Spelling.name(value.text()));
          }
        });
    if (names.isEmpty()) {
      IntStream.rangeClosed(1, count).forEach(k -> names.put(Integer.toString(k), ""));
    } else if (names.size() != count) {
      throw place.error("the header counts " + count + " alternatives, but names " + names.size());
    }
    if (names.containsValue("") || Set.copyOf(names.values()).size() < count) {
      names.replaceAll((number, name) -> number);
    }
    return names;
  }

  private Optional<Line> heading(String key) {
    return Optional.ofNullable(header.get(key));
  }

  private int count(String key, Ceiling ceiling) {
    Line line =
        heading(key)
            .orElseThrow(() -> place.error("a PrefLib file needs the line \"# " + key + ": ...\""));
    int count = line.count(line.text(), key);
    ceiling.check(count, line.place());
    return count;
  }
}
