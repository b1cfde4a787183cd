package farsight.files;

import farsight.input.ProblemStream;
import farsight.input.TextFiles;
import farsight.io.Decoding;
import farsight.io.FileFailures;
import farsight.json.Ceiling;
import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.json.YamlReader;
import farsight.problem.Internal;
import farsight.problem.Problem;
import farsight.table.CsvTable;
import farsight.table.Table;
import farsight.table.Workbook;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A user's file, and the form that its name or else its content shows it to have. */
@Internal
public final class Source {
  /** Enough of a file to tell its form. */
  static final int HEAD = 1 << 16;

  /** So small a file fits any heap, and cannot list more students than are allowed. */
  private static final int SMALL = 4_000_000;

  /** A file from this size on is measured before it is loaded. */
  private static final int LARGE = 64_000_000;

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
    try {
      if (Files.isRegularFile(file)) {
        return measured(file, file.toString(), options);
      }
      try (InputStream pipe = Files.newInputStream(file)) {
        return read(pipe, file.toString(), options);
      }
    } catch (IOException e) {
      throw FileFailures.of(file, "read", e);
    }
  }

  /** A stream can be read only once, so a long one is measured in a temporary file. */
  public static Source read(InputStream in, String origin, ReadOptions options) {
    try {
      byte[] start = in.readNBytes(LARGE);
      if (start.length < LARGE) {
        return new Source(origin, start, options);
      }
      Path copy = Files.createTempFile("farsight", null);
      try (OutputStream out = Files.newOutputStream(copy)) {
        for (byte[] part = start; part.length > 0; part = in.readNBytes(SMALL)) {
          Ceiling.BYTES.check(Files.size(copy) + part.length, Node.of(null, origin));
          out.write(part);
        }
        return measured(copy, origin, options);
      } finally {
        Files.delete(copy);
      }
    } catch (IOException e) {
      throw Node.of(null, origin).error("cannot read it: " + e.getMessage());
    }
  }

  private static Source measured(Path file, String origin, ReadOptions options) throws IOException {
    Ceiling.BYTES.check(Files.size(file), Node.of(null, origin));
    if (Files.size(file) >= LARGE) {
      try (InputStream in = Files.newInputStream(file)) {
        Measure.check(in, origin, options);
      }
    }
    return new Source(origin, Files.readAllBytes(file), options);
  }

  String origin() {
    return origin;
  }

  Node place() {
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
    return ProblemStream.read(bytes, options.encoding());
  }

  String text() {
    if (text == null) {
      if (bytes.length >= SMALL && bytes.length < LARGE && form() != Form.JSON) {
        try {
          Measure.check(new ByteArrayInputStream(bytes), origin, options);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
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
      throw place().error("it is empty, where a table was expected");
    }
    return tables;
  }
}
