package farsight.files;

import farsight.input.ProblemStream;
import farsight.input.TextFiles;
import farsight.io.Decoding;
import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.json.Placed;
import farsight.json.YamlReader;
import farsight.problem.Internal;
import farsight.problem.Problem;
import farsight.table.CsvTable;
import farsight.table.Table;
import farsight.table.Workbook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A user's file, and the form that its name or else its content shows it to have. */
@Internal
public final class Source implements Placed {
  /** Enough of a file to tell its form. */
  static final int HEAD = 1 << 16;

  /** So small a file fits any heap, and cannot list more students than are allowed. */
  private static final int SMALL = 4_000_000;

  private final String origin;
  private final ReadOptions options;
  private final byte[] bytes;
  private @Nullable String text;
  private @Nullable List<Table> tables;

  private Source(String origin, byte[] bytes, ReadOptions options) {
    this.options = options;
    this.origin = origin;
    this.bytes = bytes;
  }

  public static Source read(Path file, ReadOptions options) {
    return new Source(file.toString(), TextFiles.bytes(file), options);
  }

  public static Source read(InputStream in, String origin, ReadOptions options) {
    try {
      return new Source(origin, TextFiles.bytes(in, origin), options);
    } catch (IOException e) {
      throw Node.of(null, origin).error("cannot read it: " + e.getMessage());
    }
  }

  String origin() {
    return origin;
  }

  @Override
  public Node place() {
    return Node.of(null, origin);
  }

  /** As one part of a problem, or as a matching. */
  Form form() {
    return Form.named(origin, bytes).orElseGet(() -> Form.of(head()));
  }

  Form formAsProblem() {
    return Form.named(origin, bytes).orElseGet(() -> Form.ofProblem(head()));
  }

  private String head() {
    return Decoding.text(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD)), options.encoding());
  }

  /** Whether its form is known without reading its text. */
  boolean isNamed() {
    return Form.named(origin, bytes).isPresent();
  }

  boolean isTabular() {
    return form() == Form.CSV || form() == Form.WORKBOOK;
  }

  Optional<Problem> streamed() {
    return ProblemStream.read(bytes, options.encoding(), origin);
  }

  String text() {
    if (text == null) {
      if (bytes.length >= SMALL) {
        Measure.check(bytes, origin, options);
      }
      text = TextFiles.checked(Decoding.text(bytes, options.encoding()), origin, 1);
    }
    return text;
  }

  Node tree() {
    return form() == Form.JSON ? JsonReader.read(text(), origin) : YamlReader.read(text(), origin);
  }

  /** One table, or a workbook's several. */
  List<Table> tables() {
    if (tables == null) {
      tables =
          form() == Form.WORKBOOK
              ? Workbook.read(bytes, origin)
              : List.of(CsvTable.read(text(), origin));
    }
    if (tables.isEmpty() || tables.get(0).rows().isEmpty()) {
      throw error("it is empty, where a table was expected");
    }
    return tables;
  }
}
