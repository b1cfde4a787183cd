package farsight.table;

import farsight.json.Node;
import farsight.limit.LimitReached;
import farsight.problem.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.xmlbeans.XmlException;
import org.xml.sax.SAXException;

/** Reads the sheets of an xlsx or xls file as tables. A formula counts as its saved value. */
public final class Workbook {
  private Workbook() {}

  /** The sheets that are not empty. */
  public static List<Table> read(byte[] bytes, String origin) {
    Node place = Node.of(null, origin);
    try {
      Worksheets sheets =
          FileMagic.valueOf(bytes) == FileMagic.OLE2
              ? xls(bytes, origin)
              : XlsxCells.read(new Archive(bytes, place), origin);
      return sheets.tables();
    } catch (BadInputException | LimitReached e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw place.error("it has a password; save it without one");
    } catch (IOException
        | OpenXML4JException
        | XmlException
        | SAXException
        | ParserConfigurationException
        | RuntimeException e) {
      // A damaged file may lack any part, and hold anything for a number.
      throw place.error(
          "it is damaged, or is not an xlsx or xls workbook; save it again as xlsx or CSV");
    }
  }

  /** The old format holds at most 65,536 rows a sheet, so it is loaded whole. */
  private static Worksheets xls(byte[] bytes, String origin) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
      Worksheets sheets =
          new Worksheets(origin, book.getInternalWorkbook().isUsing1904DateWindowing());
      for (Sheet sheet : book) {
        sheets.begin(sheet.getSheetName());
        sheet.forEach(row -> row.forEach(cell -> put(cell, sheets)));
        sheet.getMergedRegions().forEach(sheets::merge);
        sheets.end();
      }
      return sheets;
    }
  }

  private static void put(Cell cell, Worksheets sheets) {
    int row = cell.getRowIndex();
    int column = cell.getColumnIndex();
    switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC ->
          sheets.put(
              row, column, BigDecimal.valueOf(cell.getNumericCellValue()), cell.getCellStyle());
      case BOOLEAN -> sheets.put(row, column, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
      case ERROR ->
          sheets.put(row, column, FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> sheets.put(row, column, cell.getStringCellValue());
    }
  }
}
