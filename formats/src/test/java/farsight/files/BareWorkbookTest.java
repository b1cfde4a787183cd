package farsight.files;

import static farsight.files.Desk.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.problem.Problem;
import farsight.table.Row;
import farsight.table.Workbook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as small scripts write them: inline text, and no styles or shared strings. */
class BareWorkbookTest {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
  private static final String HEADER =
      "<row r='1'>" + text("A1", "student") + text("B1", "choice 1") + "</row>";

  private final Desk desk;

  BareWorkbookTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private static String text(String address, String text) {
    return "<c r='" + address + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String relationship(String type, String target) {
    return "<Relationships xmlns='%spackage/2006/relationships'><Relationship Id='r1' Type='%<sofficeDocument/2006/relationships/%s' Target='%s'/></Relationships>"
        .formatted(SCHEMAS, type, target);
  }

  private static byte[] workbook(String prologue, String cells) throws IOException {
    return zipped(parts(prologue, cells));
  }

  private static Map<String, String> parts(String prologue, String cells) {
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns='"
            + SCHEMAS
            + "package/2006/content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/><Default Extension='xml' ContentType='application/xml'/><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
    parts.put("_rels/.rels", relationship("officeDocument", "xl/workbook.xml"));
    parts.put("xl/_rels/workbook.xml.rels", relationship("worksheet", "worksheets/sheet1.xml"));
    parts.put(
        "xl/workbook.xml",
        "<workbook"
            + MAIN
            + " xmlns:r='"
            + SCHEMAS
            + "officeDocument/2006/relationships'><sheets><sheet name='x' sheetId='1' r:id='r1'/></sheets></workbook>");
    parts.put(
        "xl/worksheets/sheet1.xml",
        prologue
            + "<worksheet"
            + MAIN
            + "><sheetData>"
            + HEADER
            + "<row r='2'>"
            + cells
            + "</row></sheetData></worksheet>");
    return parts;
  }

  /** A workbook with a piece of text replaced in all its parts. */
  private static byte[] edited(String cells, String... pairs) throws IOException {
    Map<String, String> parts = parts("", cells);
    parts.put(
        "xl/styles.xml",
        "<styleSheet"
            + MAIN
            + "><numFmts/><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/></cellXfs></styleSheet>");
    parts.computeIfPresent(
        "[Content_Types].xml",
        (name, types) ->
            types.replace(
                "</",
                "<Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></"));
    parts.computeIfPresent(
        "xl/_rels/workbook.xml.rels",
        (name, links) ->
            links.replace("</", "<Relationship Id='r2' Type='x/styles' Target='styles.xml'/></"));
    for (int k = 0; k < pairs.length; k += 2) {
      String from = pairs[k];
      String to = pairs[k + 1];
      parts.replaceAll((name, part) -> part.replace(from, to));
    }
    return zipped(parts);
  }

  private static byte[] zipped(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private Problem read(byte[] workbook) {
    return ProblemFiles.read(
        desk.file("b.xlsx", workbook), null, null, desk.options().withCapacity(1).withLottery(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <c r='B2'><v>7.0</v></c> | 7
          <c r='B2' s='0'><v>0.10000000000000001</v></c> | 0.1
          <c r='B2'><f>3+4</f><v>7</v></c> | 7
          <c r='B2' t='str'><f>C1</f><v>North</v></c> | North
          <c r='B2' t='b'><v>1</v></c> | TRUE
          <c r='B2' t='inlineStr'><is><r><t>No</t></r><r><t>rth</t></r></is></c> | North
          <c r='B2' t='inlineStr'><is><t>North_x000D_</t></is></c> | North
          <c r='B2' t='inlineStr'><is><t>a_x005F_x000D_</t></is></c> | a_x000D_
          <c r='B2' t='inlineStr'><is><t>北</t><rPh sb='0' eb='1'><t>キタ</t></rPh></is></c> | 北
          <c t='d'><v>2026-01-02T00:00:00Z</v></c> | 2026-01-02
          <c><v>4.4999999999999991</v></c> | 4.5
          <c><v>123456789012345678</v></c> | 123456789012345678
      <c r='B2'/><c r='D2'><v>7</v></c> | 7
          """)
  void cellsAreReadAsTheyShow(String cell, String school) throws IOException {
    assertEquals(
        "a [0]; " + school + " (1) [0]", read(workbook("", text("A2", "a") + cell)).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "0,,46024",
    "14,,1/2/26",
    "31,,2026-01-02",
    "57,,2026-01-02",
    "49,,46024",
    "164,yyyy-mm-dd hh:mm,2026-01-02 00:00",
    "164,0000000,0046024",
    "27,0.0,46024"
  })
  void aNameIsWhatItsFormatShowsEvenFromAFormula(int id, String code, String school)
      throws IOException {
    String own =
        code == null
            ? ""
            : "<numFmts><numFmt numFmtId='" + id + "' formatCode='" + code + "'/></numFmts>";
    byte[] book =
        edited(
            text("A2", "a") + "<c><f>C1</f><v>46024</v></c>",
            "numFmtId='0'",
            "numFmtId='" + id + "'",
            "<numFmts/>",
            own);
    assertEquals(school, read(book).schoolName(0));
  }

  @Test
  void aZeroIsNoValueIfTheWorkbookWasNeverCalculated() throws IOException {
    String cells = text("A2", "a") + "<c><f>C1</f><v>0.0</v></c>";
    assertEquals("0", read(edited(cells)).schoolName(0));
    byte[] book = edited(cells, "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
    assertHolds(desk.refusal(() -> read(book)), "row 2, column 2: this formula has no saved value");
  }

  @Test
  void strictWorkbooksAreRead() throws IOException {
    byte[] book =
        edited(
            text("A2", "a") + text("B2", "X"),
            SCHEMAS + "officeDocument/2006",
            "http://purl.oclc.org/ooxml/officeDocument",
            SCHEMAS + "spreadsheetml/2006",
            "http://purl.oclc.org/ooxml/spreadsheetml");
    assertEquals("a [0]; X (1) [0]", read(book).toString());
  }

  @Test
  void aMergedCellCountsInEachRowAndAMergedRankInEachColumn() throws IOException {
    String rows =
        text("A2", "a")
            + "<c><v>1</v></c></row><row>"
            + text("B3", "hidden")
            + text("D3", "X")
            + "</row><row>"
            + text("C4", "Y");
    byte[] book =
        edited(
            rows,
            "</sheetData>",
            "</sheetData><mergeCell ref='A1:A1'/><mergeCell ref='A2:A3'/><mergeCell ref='B2:C3'/><mergeCell ref='C4:D9'/>");
    assertEquals(
        "[[student, choice 1], [a, 1, 1], [a, 1, 1, X], [, , Y]]",
        Workbook.read(book, "b").get(0).rows().stream().map(Row::cells).toList().toString());
  }

  @Test
  void errorsEntitiesAndStrangeCompressionAreRefused() throws IOException {
    byte[] failed = workbook("", text("A2", "a") + "<c r='B2' t='e'><f>C1</f><v>#N/A</v></c>");
    assertHolds(
        desk.refusal(() -> read(failed)), "row 2, column 2: this is the spreadsheet error #N/A");

    byte[] entity = workbook("<!DOCTYPE worksheet [<!ENTITY e 'a'>]>", text("A2", "&e;"));
    assertHolds(desk.refusal(() -> read(entity)), "it is damaged");

    byte[] far = workbook("", text("ZZZZZZ2", "a"));
    assertHolds(desk.refusal(() -> read(far)), "a cell is too far");
    byte[] altered = workbook("", text("A2", "a"));
    altered[new String(altered, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    assertHolds(desk.refusal(() -> read(altered)), "it is damaged");
    byte[] zstd = workbook("", text("A2", "a"));
    zstd[new String(zstd, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 10] = 93;
    assertHolds(desk.refusal(() -> read(zstd)), "it is damaged");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void namesAreAsShownAndScoresAsSavedInBothFormats(boolean old) {
    Function<String, Problem> scores =
        table -> {
          Path file =
              desk.file(
                  old ? "b.xls" : "b.xlsx",
                  Desk.filled(old ? new HSSFWorkbook() : new XSSFWorkbook(), "x", table));
          return ProblemFiles.read(
              file, null, null, desk.options().withScores().withCapacity(1).withLottery(1));
        };
    assertEquals(
        "007 [1, 0]; 09:00 (1) [0]; B (1) [0]",
        scores.apply("student,0.375@hh:mm,B\n7@000,4.51@0,4.54@0").toString());
    assertHolds(desk.refusal(() -> scores.apply("student,A,B\na,#N/A,1")), "error #N/A");
    assertHolds(
        desk.refusal(() -> scores.apply("student,A,B\na,46143@d.m,1\nb,46143@d.m,1")), "a date");
  }
}
