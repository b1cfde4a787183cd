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
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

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
    return filled(new XSSFWorkbook(), sheets);
  }

  static byte[] filled(Workbook empty, String... sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = empty) {
      for (int k = 0; k < sheets.length; k += 2) {
        Sheet sheet = book.createSheet(sheets[k]);
        List<String> rows = sheets[k + 1].lines().toList();
        for (int r = 0; r < rows.size(); r++) {
          Row row = sheet.createRow(r);
          String[] cells = rows.get(r).split(",", -1);
          for (int c = 0; c < cells.length; c++) {
            fill(row.createCell(c), cells[c]);
          }
        }
      }
      book.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A number may have its format after an @. */
  private static void fill(Cell cell, String text) {
    Workbook book = cell.getSheet().getWorkbook();
    String[] parts = text.split("@", 2);
    if (parts[0].matches("[0-9.]+")) {
      cell.setCellValue(Double.parseDouble(parts[0]));
      if (parts.length > 1) {
        cell.setCellStyle(book.createCellStyle());
        cell.getCellStyle().setDataFormat(book.createDataFormat().getFormat(parts[1]));
      }
    } else if (text.equals("#N/A")) {
      cell.setCellErrorValue(FormulaError.NA.getCode());
    } else if (text.startsWith("=")) {
      cell.setCellFormula(text.substring(1));
    } else if (!text.isEmpty()) {
      cell.setCellValue(text);
    }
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
