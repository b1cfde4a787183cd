package farsight.table;

import static farsight.table.Archive.attribute;

import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.limit.LimitReached;
import farsight.problem.BadInputException;
import farsight.table.Archive.Link;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Reads the sheets of an xlsx file as tables, by the rules of ECMA-376, part 1, chapter 18. A
 * formula counts as the value saved with it.
 */
public final class Workbook {
  /** How a workbook spells a character that XML cannot hold, such as a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  /** The built-in formats of dates and times: Western, East Asian and Thai. */
  private static final Pattern BUILT_IN_DATE =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");

  /** In a format's code: the letters of a date or a time, and the parts that are only shown. */
  private static final Pattern DATE = Pattern.compile("(?i)[dmyhs]");

  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^\\]]*]|[\\\\_*].");

  private final String origin;
  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final Map<String, String> formats = new HashMap<>();
  private final BitSet dateStyles = new BitSet();
  private int styles = -1;
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);

  /** A script that cannot calculate saves 0 for a formula, and asks the spreadsheet to do it. */
  private boolean uncalculated;

  private long cells;

  private Workbook(String origin) {
    this.origin = origin;
  }

  /** The sheets that are not empty. */
  public static List<Table> read(byte[] bytes, String origin) {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      return new Workbook(origin).tables(new Archive(zip, bytes.length, origin));
    } catch (BadInputException | LimitReached e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // A damaged file may lack any part, and hold anything for a number.
      throw new BadInputException(
          origin + ": it is damaged, or is not an xlsx workbook; save it again as xlsx or CSV");
    }
  }

  private List<Table> tables(Archive archive) throws IOException, XMLStreamException {
    String book =
        archive.links("").values().stream()
            .filter(it -> it.type().equals("officeDocument"))
            .findFirst()
            .orElseThrow()
            .part();
    archive.read(book, this::setting);
    Map<String, Link> links = archive.links(book);
    for (Link link : links.values()) {
      if (link.type().matches("styles|sharedStrings") && archive.has(link.part())) {
        archive.read(link.part(), this::shared);
      }
    }
    List<Table> tables = new ArrayList<>();
    for (Map.Entry<String, String> named : sheets.entrySet()) {
      String place = origin + ", sheet \"" + named.getValue() + "\"";
      Worksheet sheet = new Worksheet(this, place);
      archive.read(Objects.requireNonNull(links.get(named.getKey())).part(), sheet::visit);
      List<Row> rows = sheet.rows();
      if (!rows.isEmpty()) {
        tables.add(new Table(place, named.getValue(), rows, false));
      }
    }
    return tables;
  }

  private void setting(XMLStreamReader element) {
    if (element.getLocalName().equals("sheet")) {
      sheets.put(attribute(element, "id"), attribute(element, "name"));
    } else if (attribute(element, "date1904").matches("1|true")) {
      dayZero = LocalDate.of(1904, 1, 1);
    }
    uncalculated |= attribute(element, "fullCalcOnLoad").matches("1|true");
  }

  private void shared(XMLStreamReader element) throws XMLStreamException {
    switch (element.getLocalName()) {
      case "si" -> strings.add(richText(element));
      case "numFmt" ->
          formats.putIfAbsent(attribute(element, "numFmtId"), attribute(element, "formatCode"));
      case "cellXfs" -> styles = 0;
      case "cellStyleXfs" -> styles = -1;
      case "xf" -> {
        if (styles >= 0) {
          dateStyles.set(styles++, isDate(attribute(element, "numFmtId")));
        }
      }
      default -> {}
    }
  }

  private boolean isDate(String format) {
    String code = formats.get(format);
    return code == null
        ? BUILT_IN_DATE.matcher(format).matches()
        : DATE.matcher(LITERAL.matcher(code).replaceAll("")).find();
  }

  /** The runs of a text, without the phonetic guide that a Japanese name may have. */
  private static String richText(XMLStreamReader xml) throws XMLStreamException {
    String end = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(end)) {
      if (xml.hasName() && xml.getLocalName().equals("rPh")) {
        phonetic = xml.isStartElement();
      } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
        text.append(xml.getElementText());
      }
    }
    return unescaped(text.toString());
  }

  private static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                it ->
                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(it.group(1), 16))))
        : text;
  }

  /** Counts cells that are about to be made, be they blank or not. */
  void count(long more, Node place) {
    cells += more;
    Ceiling.ENTRIES.check(cells, place);
  }

  /** Reads a cell, and gives its text. */
  String text(XMLStreamReader xml, Node place) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    boolean formula = false;
    String value = null;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("c")) {
      switch (xml.isStartElement() ? xml.getLocalName() : "") {
        case "f" -> formula = true;
        case "v" -> value = xml.getElementText();
        case "is" -> value = richText(xml);
        default -> {}
      }
    }
    if (formula
        && (value == null
            || (value.isEmpty() && !type.equals("str"))
            || (uncalculated && value.equals("0")))) {
      throw place.error(
          "this formula has no saved value; open the workbook in a spreadsheet and save it");
    } else if (value == null || value.isEmpty()) {
      return type.equals("e") ? "#VALUE!" : "";
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "b" -> value.matches("1|true") ? "TRUE" : "FALSE";
      case "d" -> value.replaceFirst("(?<=.)T.*", "");
      case "str" -> unescaped(value);
      case "e", "inlineStr" -> value;
      default ->
          number(new BigDecimal(value.strip()), style.isEmpty() ? 0 : Integer.parseInt(style));
    };
  }

  private String number(BigDecimal number, int style) {
    if (dateStyles.get(style)) {
      // A spreadsheet may turn a typed 1.5 into 1 May, whose serial number must not pass for a
      // score.
      return dayZero.plusDays((long) number.doubleValue()).toString();
    }
    // Programs spell one double with different numbers of digits.
    return (number.scale() == 0
            ? number
            : BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros())
        .toPlainString();
  }
}
