package farsight.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import farsight.json.Ceiling;
import farsight.problem.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The parts of a workbook, and the links between them. Namespaces are ignored, since they are all
 * that sets Strict OOXML apart from the usual kind.
 */
final class Archive {
  /** Real workbooks unpack to some tens of times their size at most. */
  private static final long MAX_EXPANSION = 200;

  private static final long ALWAYS_ALLOWED = 20_000_000;

  /** A link to another part. Its type is the last word of the type's address. */
  record Link(String type, String part) {}

  /** Reads an element, at whose start the parser stands. */
  interface Visitor {
    void visit(XMLStreamReader element) throws XMLStreamException;
  }

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

  /** Unpacks and counts, since the sizes that an archive declares may be false. */
  Archive(ZipFile zip, int size, String origin) throws IOException {
    this.zip = zip;
    long allowed = Math.min(Ceiling.BYTES.most(), ALWAYS_ALLOWED + MAX_EXPANSION * size);
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
        throw new IOException("xlsx has no such method of compression");
      }
      parts.put(key(entry.getName()), entry);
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

  private static String key(String part) {
    return part.replace('\\', '/')
        .replaceAll("^/|[^/]+/\\.\\./|(?<![^/])\\./", "")
        .toLowerCase(Locale.ROOT);
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  void read(String part, Visitor visitor) throws IOException, XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(Objects.requireNonNull(parts.get(key(part))))) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          visitor.visit(xml);
        }
      }
    }
  }

  /** The links of a part by their ids. The archive's own are those of the part with no name. */
  Map<String, Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Link> links = new LinkedHashMap<>();
    read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        link -> {
          String type = attribute(link, "Type");
          String target = attribute(link, "Target");
          links.put(
              attribute(link, "Id"),
              new Link(
                  type.substring(type.lastIndexOf('/') + 1),
                  target.startsWith("/") ? target : folder + target));
        });
    return links;
  }

  /** Empty if the element has none of this name. */
  static String attribute(XMLStreamReader element, String name) {
    for (int k = 0; k < element.getAttributeCount(); k++) {
      if (element.getAttributeLocalName(k).equals(name)) {
        return element.getAttributeValue(k);
      }
    }
    return "";
  }
}
