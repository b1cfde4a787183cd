package farsight.files;

import farsight.input.TextFiles;
import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.json.YamlReader;
import farsight.problem.BadInputException;
import farsight.spelling.Spelling;
import farsight.table.CsvTable;
import farsight.table.Table;
import farsight.table.Workbook;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** A user's file, and the form that its name or else its content shows it to have. */
final class Source {
  /** Enough of a file to tell its form. */
  private static final int HEAD = 4096;

  private final String origin;
  private final Form form;
  private final byte[] workbook;
  private final String text;

  enum Form {
    JSON,
    YAML,
    CSV,
    XLSX,
    GLASGOW,
    PREFLIB
  }

  private Source(String origin, Form form, byte[] workbook, String text) {
    this.origin = origin;
    this.form = form;
    this.workbook = workbook;
    this.text = text;
  }

  static Source read(Path file) {
    String origin = file.toString();
    String extension = origin.substring(origin.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    byte[] bytes = TextFiles.bytes(file);
    String magic = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    if (magic.equals("d0cf11e0")) {
      throw new BadInputException(
          origin + ": it is an old xls workbook, or has a password; save it as plain xlsx or CSV");
    } else if (magic.equals("504b0304") || extension.equals("xlsx")) {
      return new Source(origin, Form.XLSX, bytes, "");
    }
    String text = TextFiles.text(bytes, origin);
    Form form =
        switch (extension) {
          case "json" -> Form.JSON;
          case "yaml", "yml" -> Form.YAML;
          case "csv", "tsv" -> Form.CSV;
          case "soc", "soi", "toc", "toi" -> Form.PREFLIB;
          default -> form(text.substring(0, Math.min(text.length(), HEAD)));
        };
    return new Source(origin, form, new byte[0], text);
  }

  private static Form form(String head) {
    String first =
        head.lines()
            .map(Spelling::trimmed)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    if (first.startsWith("{") || first.startsWith("[")) {
      return Form.JSON;
    } else if (head.contains("# NUMBER ALTERNATIVES")) {
      return Form.PREFLIB;
    } else if (first.matches("[0-9][0-9\\h]*")) {
      return Form.GLASGOW;
    }
    return first.matches("---.*|[^,;\t]+:( .*)?") ? Form.YAML : Form.CSV;
  }

  String origin() {
    return origin;
  }

  Node place() {
    return Node.of(null, origin);
  }

  Form form() {
    return form;
  }

  boolean isTabular() {
    return form == Form.CSV || form == Form.XLSX;
  }

  String text() {
    return text;
  }

  Node tree() {
    return form == Form.JSON ? JsonReader.read(text, origin) : YamlReader.read(text, origin);
  }

  /** One table, or a workbook's several. */
  List<Table> tables() {
    List<Table> tables =
        form == Form.XLSX ? Workbook.read(workbook, origin) : List.of(CsvTable.read(text, origin));
    if (tables.isEmpty() || tables.get(0).rows().isEmpty()) {
      throw place().error("it is empty, where a table was expected");
    }
    return tables;
  }
}
