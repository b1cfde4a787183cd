package farsight.table;

import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.problem.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The archive of a workbook, made fit for the library. That trusts sizes and addresses, filling a
 * row up to its farthest cell, and it reads the phonetic guide to a name as part of the name.
 *
 * @param styled whether it has styles, without which the library fails if asked for formats
 */
@SuppressWarnings("ArrayRecordComponent")
record WorkbookParts(byte[] archive, boolean styled) {
  /** Real workbooks unpack to some tens of times their size at most. */
  private static final long MAX_EXPANSION = 200;

  private static final long ALWAYS_ALLOWED = 20_000_000;
  private static final int LAST_COLUMN = 16_384;
  private static final Pattern PHONETIC =
      Pattern.compile("(?s)<((?:\\w+:)?rPh)\\b[^>]*(?<!/)>.*?</\\1>");

  static WorkbookParts of(byte[] bytes, String origin) throws IOException, XMLStreamException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      requireModestExpansion(zip, entries, bytes.length, origin);
      Scan scan = new Scan(Node.of(null, origin));
      for (ZipArchiveEntry entry : entries) {
        if (holdsCells(entry)) {
          try (InputStream in = zip.getInputStream(entry)) {
            scan.part(in);
          }
        }
      }
      return new WorkbookParts(
          scan.phonetic ? withoutPhonetics(zip, entries) : bytes,
          entries.stream().anyMatch(it -> it.getName().endsWith("styles.xml")));
    }
  }

  private static boolean holdsCells(ZipArchiveEntry entry) {
    return entry.getName().matches("(?i).*(sheet|strings).*\\.xml");
  }

  /** Unpacks and counts, since the sizes that an archive declares may be false. */
  private static void requireModestExpansion(
      ZipFile zip, List<ZipArchiveEntry> entries, int size, String origin) throws IOException {
    long allowed = Math.min(Ceiling.BYTES.most(), ALWAYS_ALLOWED + MAX_EXPANSION * size);
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : entries) {
      if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
        throw new IOException("xlsx has no such method of compression");
      }
      try (InputStream in = zip.getInputStream(entry)) {
        for (int read = 0; read >= 0; read = in.read(buffer)) {
          unpacked += read;
          if (unpacked > allowed) {
            throw new BadInputException(
                String.format(
                    Locale.ROOT,
                    "%s: this is too large: it unpacks to more than %,d bytes, the limit for a workbook of its size",
                    origin,
                    allowed));
          }
        }
      }
    }
  }

  private static byte[] withoutPhonetics(ZipFile zip, List<ZipArchiveEntry> entries)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry entry : entries) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream in = zip.getInputStream(entry)) {
          // In this encoding every byte is a character, and comes back the same.
          String part = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
          String kept = holdsCells(entry) ? PHONETIC.matcher(part).replaceAll("") : part;
          out.write(kept.getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return bytes.toByteArray();
  }

  /** Counts the cells up to the last of each row, as the library will make them. */
  private static final class Scan {
    private final Node place;
    private long cells;
    private boolean phonetic;

    Scan(Node place) {
      this.place = place;
    }

    void part(InputStream in) throws XMLStreamException {
      XMLInputFactory factory = XMLInputFactory.newFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      int rows = 0;
      int width = 0;
      while (xml.hasNext()) {
        switch (xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "") {
          case "rPh" -> phonetic = true;
          case "row" -> {
            Ceiling.ROWS.check(rows++, place);
            width = 0;
          }
          case "c" -> {
            int column = Math.max(width + 1, column(xml.getAttributeValue(null, "r")));
            cells += column - width;
            width = column;
            Ceiling.ENTRIES.check(cells, place);
          }
          default -> {}
        }
      }
    }

    private int column(@Nullable String address) {
      int column = 0;
      for (int k = 0;
          address != null && k < address.length() && !Character.isDigit(address.charAt(k));
          k++) {
        char letter = Character.toUpperCase(address.charAt(k));
        column = letter == '$' ? column : 26 * column + letter - 'A' + 1;
        if (column > LAST_COLUMN) {
          throw place.error("the cell " + address + " is too far: the limit is column XFD");
        }
      }
      return column;
    }
  }
}
