package farsight.table;

import farsight.json.Ceiling;
import farsight.json.Node;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.util.ZipEntrySource;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an xlsx file, as POI needs them. POI checks no checksum, sets its limits on size for
 * the whole process, and refuses Strict files, which differ from the usual kind only in their
 * namespaces.
 */
final class Archive implements ZipEntrySource {
  /** Real workbooks unpack to some tens of times their size at most. */
  private static final long MAX_EXPANSION = 200;

  private static final long ALWAYS_ALLOWED = 20_000_000;
  private static final Pattern STRICT =
      Pattern.compile("(?<=[\"'])http://purl\\.oclc\\.org/ooxml/(\\w+)");

  private final ZipFile zip;
  private final boolean strict;

  /** Unpacks and counts, since the sizes that an archive declares may be false. */
  Archive(byte[] bytes, Node place) throws IOException {
    zip = ZipFile.builder().setByteArray(bytes).get();
    long allowed = Math.min(Ceiling.BYTES.most(), ALWAYS_ALLOWED + MAX_EXPANSION * bytes.length);
    long left = allowed;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (entry.getMethod() != ZipArchiveEntry.STORED
          && entry.getMethod() != ZipArchiveEntry.DEFLATED) {
        throw new IOException("xlsx has no such method of compression");
      }
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        left -= in.skip(left + 1);
        if (left < 0) {
          throw place.error(
              String.format(
                  Locale.ROOT,
                  "this is too large: it unpacks to more than %,d bytes, the limit for a workbook of its size",
                  allowed));
        } else if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException("the checksum fails");
        }
      }
    }
    strict = STRICT.matcher(bytewise(zip.getEntry("_rels/.rels"))).find();
  }

  private String bytewise(ZipArchiveEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }

  @Override
  public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
    return strict
        ? new ByteArrayInputStream(
            STRICT
                .matcher(bytewise(entry))
                .replaceAll("http://schemas.openxmlformats.org/$1/2006")
                .getBytes(StandardCharsets.ISO_8859_1))
        : zip.getInputStream(entry);
  }

  @Override
  public Enumeration<ZipArchiveEntry> getEntries() {
    return zip.getEntries();
  }

  @Override
  public @Nullable ZipArchiveEntry getEntry(String name) {
    return zip.getEntry(name);
  }

  /** The file is in memory, so there is nothing to release. */
  @Override
  public void close() {}

  @Override
  public boolean isClosed() {
    return false;
  }
}
