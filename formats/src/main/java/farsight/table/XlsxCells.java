package farsight.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Streams the cells of an xlsx file through POI, which would need a kilobyte a cell to load them.
 * It watches the stream for what POI does not pass on: a cell's type and style, merged cells, and
 * formulas without a value.
 */
final class XlsxCells extends XMLFilterImpl implements XSSFSheetXMLHandler.SheetContentsHandler {
  private final Worksheets sheets;
  private final @Nullable StylesTable styles;

  /** A script that cannot calculate saves 0 for a formula, and asks the spreadsheet to do it. */
  private final boolean uncalculated;

  private int row;
  private int column;
  private String type = "";
  private int style;
  private boolean formula;
  private boolean phonetic;
  private @Nullable String value;

  private XlsxCells(CTWorkbook book, @Nullable StylesTable styles, String origin) {
    this.styles = styles;
    sheets = new Worksheets(origin, book.isSetWorkbookPr() && book.getWorkbookPr().getDate1904());
    uncalculated = book.isSetCalcPr() && book.getCalcPr().getFullCalcOnLoad();
  }

  static Worksheets read(Archive archive, String origin)
      throws IOException,
          OpenXML4JException,
          XmlException,
          SAXException,
          ParserConfigurationException {
    OPCPackage parts = OPCPackage.open(archive);
    XSSFReader reader = new XSSFReader(parts);
    CTWorkbook book = WorkbookDocument.Factory.parse(reader.getWorkbookData()).getWorkbook();
    // The reader's own table of styles would load the theme too, and POI's drawings with it.
    List<PackagePart> styles = parts.getPartsByContentType(XSSFRelation.STYLES.getContentType());
    XlsxCells cells =
        new XlsxCells(book, styles.isEmpty() ? null : new StylesTable(styles.get(0)), origin);
    ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(parts, false);
    cells.setParent(XMLHelper.newXMLReader());
    for (XSSFReader.SheetIterator all = reader.getSheetIterator(); all.hasNext(); ) {
      try (InputStream sheet = all.next()) {
        cells.sheets.begin(all.getSheetName());
        cells.row = -1;
        // Without styles, POI gives each number as it was saved.
        cells.setContentHandler(new XSSFSheetXMLHandler(null, strings, cells, false));
        cells.parse(new InputSource(sheet));
        cells.sheets.end();
      }
    }
    return cells.sheets;
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    String address = attributes.getValue("r");
    switch (name) {
      case "row" -> {
        row = address == null ? row + 1 : Integer.parseInt(address) - 1;
        column = -1;
      }
      case "c" -> {
        column =
            address == null
                ? column + 1
                : CellReference.convertColStringToIndex(address.replaceAll("[0-9]", ""));
        type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
        style = Integer.parseInt(Objects.requireNonNullElse(attributes.getValue("s"), "0"));
        formula = false;
        value = null;
      }
      case "f" -> formula = true;
      case "rPh" -> phonetic = true;
      case "mergeCell" -> sheets.merge(CellRangeAddress.valueOf(attributes.getValue("ref")));
      default -> {}
    }
    super.startElement(uri, name, qualified, attributes);
  }

  /** The guide to pronouncing a Japanese name is no part of it. */
  @Override
  public void characters(char[] text, int from, int length) throws SAXException {
    super.characters(text, from, phonetic ? 0 : length);
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws SAXException {
    super.endElement(uri, name, qualified);
    phonetic &= !name.equals("rPh");
    if (name.equals("c")) {
      put(Objects.requireNonNullElse(value, "").strip());
    }
  }

  private void put(String text) {
    if (formula
        && (text.isEmpty()
            ? value == null || !type.equals("str")
            : uncalculated && text.matches("0(\\.0*)?"))) {
      sheets.put(row, column, Row.UNCALCULATED);
    } else if (type.equals("e")) {
      sheets.put(
          row, column, text.length() > "ERROR:".length() ? text.replace("ERROR:", "") : "#VALUE!");
    } else if (type.equals("n") && !text.isEmpty()) {
      sheets.put(
          row, column, new BigDecimal(text), styles == null ? null : styles.getStyleAt(style));
    } else {
      sheets.put(row, column, type.equals("d") ? text.replaceFirst("T00:00:00.*", "") : text);
    }
  }

  @Override
  public void cell(@Nullable String address, @Nullable String text, @Nullable Comment comment) {
    value = text;
  }

  @Override
  public void startRow(int number) {}

  @Override
  public void endRow(int number) {}
}
