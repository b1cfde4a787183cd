package farsight.files;

import static farsight.files.Desk.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks as small scripts write them: inline text, and no styles or shared strings. */
class BareWorkbookTest {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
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
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
    parts.put("_rels/.rels", relationship("officeDocument", "xl/workbook.xml"));
    parts.put("xl/_rels/workbook.xml.rels", relationship("worksheet", "worksheets/sheet1.xml"));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='"
            + SCHEMAS
            + "officeDocument/2006/relationships'><sheets><sheet name='x' sheetId='1' r:id='r1'/></sheets></workbook>");
    parts.put(
        "xl/worksheets/sheet1.xml",
        prologue
            + "<worksheet><sheetData>"
            + HEADER
            + "<row r='2'>"
            + cells
            + "</row></sheetData></worksheet>");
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
          <c r='B2'/><c r='D2'><v>7</v></c> | 7
          """)
  void cellsAreReadAsTheyShow(String cell, String school) throws IOException {
    assertEquals(
        "a [0]; " + school + " (1) [0]", read(workbook("", text("A2", "a") + cell)).toString());
  }

  @Test
  void errorsEntitiesAndStrangeCompressionAreRefused() throws IOException {
    byte[] failed = workbook("", text("A2", "a") + "<c r='B2' t='e'><f>C1</f><v>#N/A</v></c>");
    assertHolds(
        desk.refusal(() -> read(failed)),
        "row 2, column 2: the school is the spreadsheet error #N/A");

    byte[] entity = workbook("<!DOCTYPE worksheet [<!ENTITY e 'a'>]>", text("A2", "&e;"));
    assertHolds(desk.refusal(() -> read(entity)), "it is damaged");

    byte[] far = workbook("", text("ZZZZZZ2", "a"));
    assertHolds(desk.refusal(() -> read(far)), "the cell ZZZZZZ2 is too far");
    byte[] zstd = workbook("", text("A2", "a"));
    zstd[new String(zstd, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 10] = 93;
    assertHolds(desk.refusal(() -> read(zstd)), "it is damaged");
  }
}
