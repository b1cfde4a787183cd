package farsight.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A folder of a user's files, and the warnings that reading them gave. */
record Desk(Path folder, List<String> warnings) {
  Desk(Path folder) {
    this(folder, new ArrayList<>());
  }

  ReadOptions options() {
    return ReadOptions.defaults().withWarnings(warnings::add);
  }

  Path file(String name, byte[] bytes) {
    try {
      // Some file systems wait for the disk when a file is overwritten in place.
      Files.deleteIfExists(folder.resolve(name));
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file(String name, String text) {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Takes each sheet's name and then its CSV. Numbers, dates and formulas become such cells. */
  static byte[] workbook(String... sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      for (int k = 0; k < sheets.length; k += 2) {
        Worksheet sheet = book.newWorksheet(sheets[k]);
        List<String> rows = sheets[k + 1].lines().toList();
        for (int r = 0; r < rows.size(); r++) {
          String[] cells = rows.get(r).split(",", -1);
          for (int c = 0; c < cells.length; c++) {
            if (cells[c].matches("[0-9.]+")) {
              sheet.value(r, c, Double.parseDouble(cells[c]));
              sheet.style(r, c).format("0.00 \"days\";[Red]0").set();
            } else if (cells[c].matches("[0-9-]{10}")) {
              sheet.value(r, c, LocalDate.parse(cells[c]));
              sheet.style(r, c).format("dd. mmm").set();
            } else if (cells[c].startsWith("=")) {
              sheet.formula(r, c, cells[c].substring(1));
            } else if (!cells[c].isEmpty()) {
              sheet.value(r, c, cells[c]);
            }
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Tables, of which an empty one is not given. */
  Problem tables(String preferences, String priorities, String capacities, ReadOptions options) {
    return ProblemFiles.read(
        file("students.csv", preferences),
        priorities.isEmpty() ? null : file("schools.csv", priorities),
        capacities.isEmpty() ? null : file("seats.csv", capacities),
        options);
  }

  /** The message for input that must be refused, without the folder. */
  String refusal(Runnable reading) {
    return assertThrows(BadInputException.class, reading::run)
        .getMessage()
        .replace(folder + File.separator, "");
  }

  static void assertSame(Problem expected, Problem actual) {
    assertEquals(ProblemFiles.toJson(expected), ProblemFiles.toJson(actual));
  }

  static void assertHolds(String message, String part) {
    assertTrue(message.contains(part), message);
  }
}
