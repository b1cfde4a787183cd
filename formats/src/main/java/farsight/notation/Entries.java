package farsight.notation;

import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.spelling.Spelling;
import farsight.spelling.TexMarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the text of each list into names and ties. */
final class Entries {
  /** A sign between two entries that names the owner, as in {@code s2 ≻_i1 s1}. */
  static final Pattern INDEXED =
      Pattern.compile("(?:([≻>~])|(?<=\\h)[PR](?=\\S+\\h+[^\\h,;]))_([^\\h,;:]+)");

  /** Stands for a student in her own list, where LaTeX tells her from a school of the same name. */
  static final String HERSELF = "\0";

  private static final Pattern WRAPPED = Pattern.compile("(?s)[(\\[{](.*)[)\\]}][.,;]?");

  /** A list has no use for two signs of being unmatched, so such dashes must part its names. */
  private static final Pattern DASHED = Pattern.compile("[^-–,]+ [-–] [^-–,]+ [-–] [^-–,].*");

  private final Owners names;
  private final boolean dashes;
  private long count;

  private Entries(Owners names, boolean dashes) {
    this.dashes = dashes;
    this.names = names;
  }

  /**
   * Brackets make a tie. But where all lists are in brackets, and no lottery would break ties, that
   * is how the text writes a list.
   */
  static List<OwnedList> read(List<WrittenList> listings, Owners names, boolean lottery) {
    Entries reader =
        new Entries(
            names,
            listings.stream()
                .flatMap(it -> it.cells().stream())
                .anyMatch(it -> DASHED.matcher(it).matches() && names.share(it) < 1));
    List<WrittenList> doubtful =
        listings.stream()
            .filter(it -> it.cells().size() == 1 && reader.isOneTie(it.cells().get(0)))
            .toList();
    boolean all =
        !doubtful.isEmpty()
            && doubtful.size() == listings.stream().filter(reader::hasSeveral).count();
    boolean tuples =
        all && !lottery && doubtful.stream().anyMatch(it -> it.cells().get(0).contains(","));
    for (WrittenList it : tuples ? List.<WrittenList>of() : doubtful) {
      if ((all && doubtful.size() > 1) || it.cells().get(0).matches("(?s)\\(.*,.*")) {
        throw it.error(
            "the whole list of \"%s\" is in brackets, and may be an order or a tie; remove the brackets, and write a tie as a ~ b",
            names.of(it.label().owner()));
      }
    }
    List<OwnedList> rankings = listings.stream().map(it -> reader.ranking(it, tuples)).toList();
    if (rankings.stream()
        .allMatch(it -> it.source().label().text().equals(it.source().label().owner()))) {
      return rankings;
    }
    Set<String> listed = rankings.stream().flatMap(OwnedList::names).collect(Collectors.toSet());
    Set<String> labels =
        rankings.stream()
            .map(it -> names.of(it.source().label().text()))
            .collect(Collectors.toSet());
    return rankings.stream().map(it -> reader.asListed(it, listed, labels)).toList();
  }

  /** "School A" and "R_1" may be names, and a prime may belong to the name or to the order. */
  private OwnedList asListed(OwnedList ranking, Set<String> listed, Set<String> labels) {
    WrittenList source = ranking.source();
    Label label = source.label();
    String whole = names.of(label.text());
    if (listed.contains(whole)
        || (!label.isMarked()
            && (!listed.contains(ranking.owner()) || labels.contains(ranking.owner())))) {
      Label plain = new Label(label.text(), label.text(), "", label.noun(), label.seats());
      return new OwnedList(
          whole,
          ranking.entries(),
          new WrittenList(plain, source.cells(), source.seats(), source.title(), source.place()));
    }
    return listed.contains(ranking.owner())
        ? ranking
        : new OwnedList(
            names.of(label.owner().replaceFirst("(?<=.)(['′*]+|\\^.*)$", "")),
            ranking.entries(),
            source);
  }

  private boolean hasSeveral(WrittenList listing) {
    return names.words(String.join(",", listing.cells())).stream()
            .filter(it -> !Owners.isSign(it) && !it.equals("."))
            .count()
        > 1;
  }

  private boolean isOneTie(String text) {
    Matcher wrapped = WRAPPED.matcher(text);
    return wrapped.matches()
        && !text.startsWith("[")
        && !names.has(text)
        && wrapped.group(1).chars().noneMatch(c -> "()[]{}>≻~=".indexOf(c) >= 0)
        && names.words(wrapped.group(1)).size() > 1;
  }

  /** The list without the brackets around it, unless they make it a tie. */
  private String unwrapped(String text, boolean tuples) {
    Matcher wrapped = WRAPPED.matcher(text);
    if (!wrapped.matches() || names.has(text) || (!tuples && isOneTie(text))) {
      return text;
    }
    int depth = 0;
    for (char c : wrapped.group(1).toCharArray()) {
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth < 0) {
        return text;
      }
    }
    return wrapped.group(1);
  }

  private OwnedList ranking(WrittenList listing, boolean tuples) {
    Node place = listing.place();
    String owner = names.of(listing.label().owner());
    List<Node> entries = new ArrayList<>();
    for (String cell : listing.cells()) {
      String text =
          withoutIndices(
              Spelling.trimmed(dashes ? cell.replaceAll(" [-–] ", " ≻ ") : cell), owner, place);
      if (listing.cells().size() == 1) {
        entries.addAll(entries(unwrapped(text, tuples), listing));
      } else {
        // Several names in one of a list's cells share its rank.
        List<Node> inCell = entries(text, listing);
        boolean tied =
            inCell.size() > 1
                && !text.matches(".*[>≻].*")
                && inCell.stream().noneMatch(Node::isArray);
        entries.addAll(tied ? List.of(place.holding(inCell)) : inCell);
      }
    }
    count += entries.size();
    Ceiling.ENTRIES.check(count, place);
    return new OwnedList(owner, entries, listing);
  }

  private String withoutIndices(String text, String owner, Node place) {
    if (!text.contains("_")) {
      return text;
    }
    return INDEXED
        .matcher(text)
        .replaceAll(
            sign -> {
              String index = names.of(sign.group(2));
              if (sign.group(1) == null
                  && (!index.equals(owner)
                      || (names.has(sign.group()) && index.matches("[0-9]+")))) {
                return Matcher.quoteReplacement(sign.group());
              } else if (names.has(sign.group(2))
                  && !index.equals(owner)
                  && !index.equals(Owners.number(owner))) {
                throw place.error("the list of \"%s\" holds the order of \"%s\"", owner, index);
              }
              return sign.group(1) == null ? "≻" : sign.group(1);
            });
  }

  /** A tie is in brackets of any kind, or is joined by ~ or =. */
  private List<Node> entries(String text, WrittenList listing) {
    Node place = listing.place();
    List<Node> entries = new ArrayList<>();
    int open = -1;
    boolean joined = false;
    for (String word : names.words(text)) {
      char sign = Owners.isSign(word) ? word.charAt(0) : ' ';
      if (sign == ' ') {
        String name =
            TexMarks.isStudent(word) && word.equals(listing.label().owner())
                ? HERSELF
                : names.entry(word);
        if (!name.isEmpty()) {
          entries.add(place.holding(name));
        }
        if (joined && open < 0 && entries.size() > 1) {
          tie(entries, entries.size() - 2, place);
        }
        joined = false;
      } else if ((sign == '~' || sign == '=') && !entries.isEmpty()) {
        joined = true;
      } else if ("([{".indexOf(sign) >= 0 && open < 0 && !joined) {
        open = entries.size();
      } else if (")]}".indexOf(sign) >= 0 && open >= 0) {
        tie(entries, open, place);
        open = -1;
      } else {
        throw place.error("a \"" + word + "\" is out of place");
      }
    }
    if (open >= 0) {
      throw place.error("a tie has no closing \")\"");
    }
    return entries;
  }

  /** Makes one tie of the entries from this index on. */
  private static void tie(List<Node> entries, int from, Node place) {
    List<Node> tied = new ArrayList<>();
    List<Node> last = entries.subList(from, entries.size());
    last.forEach(it -> tied.addAll(it.isArray() ? it.array("a tie") : List.of(it)));
    last.clear();
    entries.add(tied.size() == 1 ? tied.get(0) : place.holding(tied));
  }
}
