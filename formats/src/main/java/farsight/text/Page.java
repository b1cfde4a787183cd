package farsight.text;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lines of text for a terminal. Users' text stays text: control characters are spelt out. */
public final class Page {
  /** The last line of a page that leaves something out. */
  public static final String ABRIDGED =
      "This is abridged: --full or --format json shows everything.";

  private static final int SENTENCES = 40;

  private final List<String> lines = new ArrayList<>();
  private final boolean full;
  private boolean abridged;

  /** A page that is not {@code full} abridges what would be too long to read. */
  public Page(boolean full) {
    this.full = full;
  }

  /** How many of so many items to show, when {@code usual} is as many as anyone would read. */
  public int room(int items, int usual) {
    abridged |= !full && items > usual;
    return full ? items : Math.min(items, usual);
  }

  public boolean isFull() {
    return full;
  }

  /** A paragraph of reasoning. Sentences after one that ends in a colon are a list. */
  public Page reason(List<String> sentences) {
    if (sentences.isEmpty()) {
      return this;
    }
    String indent = sentences.get(0).endsWith(":") ? "  - " : "";
    return blank()
        .line(sentences.get(0))
        .lines(sentences.subList(1, sentences.size()), SENTENCES, indent, it -> it);
  }

  /** The lines of {@link #content} that are not blank, for a format with its own spacing. */
  public List<String> remarks() {
    return content().stream().filter(line -> !line.isEmpty()).toList();
  }

  /** The items as an English list, with the later ones only counted if they are too many. */
  public String list(List<String> items, int usual) {
    return Words.list(items, room(items.size(), usual));
  }

  public Page lines(List<String> all) {
    all.forEach(this::line);
    return this;
  }

  /** One line for each item, up to the usual number. */
  public <T> Page lines(List<T> items, int usual, String indent, Function<T, String> words) {
    int shown = room(items.size(), usual);
    items.subList(0, shown).forEach(item -> line(indent + words.apply(item)));
    return shown < items.size()
        ? line(indent + "... and " + (items.size() - shown) + " more")
        : this;
  }

  public Page line(String line) {
    lines.add(printable(line).stripTrailing());
    return this;
  }

  /** The lines so far, and a notice if anything was left out. */
  private List<String> content() {
    return Stream.concat(lines.stream(), abridged ? Stream.of("", ABRIDGED) : Stream.empty())
        .toList();
  }

  /** A blank line, unless the page is still empty. */
  public Page blank() {
    return lines.isEmpty() ? this : line("");
  }

  /**
   * The lines that the writing gives, for a format with its own spacing. They are not kept here.
   */
  public List<String> part(Consumer<Page> writing) {
    Page part = new Page(full);
    writing.accept(part);
    abridged |= part.abridged;
    return part.lines.stream().filter(line -> !line.isEmpty()).toList();
  }

  /** Rows in columns that are aligned on the left. */
  public Page table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int k = 0; k < row.size(); k++) {
        widths[k] = Math.max(widths[k], width(row.get(k)));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int k = 0; k < row.size(); k++) {
        line.append(row.get(k)).append(" ".repeat(widths[k] - width(row.get(k)) + 2));
      }
      line(line.toString());
    }
    return this;
  }

  private static int width(String cell) {
    String shown = printable(cell);
    return shown.codePointCount(0, shown.length());
  }

  /** The text without anything that a terminal would act on. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean reorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (Character.isISOControl(c) || reorders) {
        shown.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    content().forEach(line -> text.append(line).append('\n'));
    return text.toString();
  }
}
