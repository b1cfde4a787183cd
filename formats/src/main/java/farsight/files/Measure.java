package farsight.files;

import farsight.io.Decoding;
import farsight.json.Ceiling;
import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.table.ColumnName;
import farsight.table.ColumnName.Kind;
import farsight.table.CsvTable;
import farsight.table.Header;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Counts what a large file holds in one quick pass that keeps none of it, so that input past a
 * ceiling is refused before it fills the heap. It is no parser: it errs only by counting too few,
 * and the readers count again.
 */
final class Measure {
  private final Reader in;
  private final String origin;
  private final char[] buffer = new char[1 << 16];
  private int at;
  private int end;
  private char last;
  private int line = 1;
  private long entries;

  private Measure(Reader in, String origin) {
    this.in = in;
    this.origin = origin;
  }

  static void check(byte[] bytes, String origin, ReadOptions options) {
    String head =
        Decoding.text(Arrays.copyOf(bytes, Source.HEAD), options.encoding()).replace('\r', '\n');
    String lines = head.substring(0, head.lastIndexOf('\n') + 1);
    Form form = Form.named(origin, bytes).orElseGet(() -> Form.ofProblem(head));
    if (form == Form.GLASGOW) {
      Glasgow.checkCounts(head, origin);
    } else if (form == Form.PREFLIB) {
      PrefLib.checkCounts(lines, origin);
    }
    try (Reader in = Decoding.reader(new ByteArrayInputStream(bytes), options.encoding())) {
      switch (form) {
        case JSON -> {
          if (bytes.length > Ceiling.ENTRIES.most()) {
            JsonReader.skim(in, origin);
          }
        }
        case CSV -> new Measure(in, origin).table(lines, options);
        case GLASGOW, PREFLIB, YAML, LISTS -> new Measure(in, origin).lines(form);
        case WORKBOOK, LATEX, PRINTED -> {}
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int next() throws IOException {
    if (at == end) {
      Stoppable.check();
      at = 0;
      end = Math.max(0, in.read(buffer));
      if (end == 0) {
        return -1;
      }
    }
    line += last == '\n' ? 1 : 0;
    last = buffer[at++];
    return last;
  }

  private void count(Ceiling ceiling, long count) {
    if (count > ceiling.most()) {
      ceiling.check(count, new Node(null, origin, line, 0));
    }
  }

  /** The owners are the lines with a colon, at the indentation of the first in their section. */
  private void lines(Form form) throws IOException {
    StringBuilder text = new StringBuilder();
    int[] owners = new int[2];
    int section = 0;
    int margin = -1;
    for (int c = 0; c >= 0; ) {
      int indent = 0;
      int words = 0;
      text.setLength(0);
      boolean inWord = false;
      for (c = next(); c >= 0 && c != '\n' && c != '\r'; c = next()) {
        boolean letter =
            c > '/' && c != ':' && c != '>' && c != '[' && c != ']' && c != '{' && c != '}';
        boolean parts =
            form == Form.YAML ? c == ',' || (c == '-' && text.isEmpty()) : letter && !inWord;
        inWord = letter || (inWord && c != ' ' && c != ',' && c != '\t');
        if (parts && ++words > 2) {
          count(Ceiling.ENTRIES, ++entries);
        }
        if (c == ' ' && text.isEmpty()) {
          indent++;
        } else if (text.length() < 200) {
          text.append((char) c);
        }
      }
      count(Ceiling.ENTRIES, entries += Math.min(words, 1));
      int colon = text.indexOf(":");
      if (colon <= 0 || text.charAt(0) == '#' || form == Form.GLASGOW || form == Form.PREFLIB) {
        continue;
      }
      if (indent == 0 && colon == text.length() - 1 && text.toString().matches("\\p{L}{5,}:")) {
        section = ColumnName.startsWithSchools(text.toString()) ? 1 : 0;
        owners[section] = 0;
        margin = -1;
      } else if (margin < 0 || indent == margin) {
        margin = indent;
        int side = text.charAt(colon - 1) == ')' ? 1 : section;
        count(side == 1 ? Ceiling.SCHOOLS : Ceiling.STUDENTS, ++owners[side]);
      }
    }
  }

  /** A long table names an owner many times, so names are told apart by their hashes. */
  private void table(String head, ReadOptions options) throws IOException {
    char separator = CsvTable.separator(head);
    List<ColumnName> headings = headings(head.replace("\"", ""), options);
    List<Kind> kinds = headings.stream().map(ColumnName::kind).toList();
    int schools = kinds.indexOf(Kind.SCHOOL);
    int named = kinds.indexOf(kinds.contains(Kind.STUDENT) ? Kind.STUDENT : Kind.NAME);
    int students = named < 0 && schools < 0 && options.matrices() ? 0 : named;
    List<Set<Long>> names = List.of(new HashSet<>(), new HashSet<>());
    int column = 0;
    long hash = 0;
    boolean quoted = false;
    for (int c = next(); c >= 0; c = next()) {
      quoted ^= c == '"';
      if (quoted || (c != separator && c != '\n' && c != '\r')) {
        hash = c == '"' || c == ' ' ? hash : (hash + c) * 0x9E3779B97F4A7C15L;
        continue;
      }
      count(Ceiling.ENTRIES, entries += c == '\r' ? 0 : 1);
      if (hash != 0 && (column == students || column == schools)) {
        Set<Long> side = names.get(column == students ? 0 : 1);
        side.add(hash);
        // The heading is among them.
        count(column == students ? Ceiling.STUDENTS : Ceiling.SCHOOLS, side.size() - 1L);
      }
      column = c == separator ? column + 1 : 0;
      hash = 0;
    }
  }

  private List<ColumnName> headings(String head, ReadOptions options) {
    return Header.candidates(CsvTable.read(head, origin), options.columns())
        .filter(it -> it.row().filled().count() > 1)
        .filter(it -> it.has(Kind.STUDENT) || it.has(Kind.SCHOOL) || it.has(Kind.NAME))
        .findFirst()
        .map(Header::headings)
        .orElse(List.of());
  }
}
