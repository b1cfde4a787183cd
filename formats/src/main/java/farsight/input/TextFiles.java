package farsight.input;

import farsight.io.FileFailures;
import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.problem.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes whole text files, with messages for users. */
public final class TextFiles {
  private static final char UNDECODED = 0xFFFD;

  private TextFiles() {}

  public static String read(Path file) {
    return text(bytes(file), file.toString());
  }

  /** Reads the file once, so that it may be a pipe. */
  public static byte[] bytes(Path file) {
    Node whole = Node.of(null, file.toString());
    try (InputStream in = Files.newInputStream(file)) {
      Ceiling.BYTES.check(Files.size(file), whole);
      byte[] bytes = in.readNBytes(Ceiling.BYTES.most() + 1);
      Ceiling.BYTES.check(bytes.length, whole);
      return bytes;
    } catch (IOException e) {
      throw FileFailures.of(file, "read", e);
    }
  }

  /** Decodes a file, and refuses one that is not text in a single encoding that is known. */
  public static String text(byte[] bytes, String origin) {
    return text(bytes, origin, 1);
  }

  /** Decodes text that begins at this line of its origin. */
  public static String text(byte[] bytes, String name, int firstLine) {
    Node origin = new Node(null, name, firstLine, 0);
    String cause = "this is not text in UTF-8, UTF-16 or Windows-1252; save the file as UTF-8";
    Optional<String> unicode = unicode(bytes);
    String text = unicode.orElseGet(() -> western(bytes));
    refuse(text, text.indexOf(0), origin, cause);
    if (unicode.isEmpty()) {
      String lenient = new String(bytes, charset(bytes));
      if (lenient.chars().anyMatch(c -> c > 0x7F && c != UNDECODED)) {
        refuse(
            lenient,
            lenient.indexOf(UNDECODED),
            origin,
            "this line is not UTF-8, though other text in the file is; save it all as UTF-8");
      }
      // No Western word has four accented letters in a row, so that is some other code page.
      Matcher garbled =
          Pattern.compile(UNDECODED + "|[\\xBF-\\xFF]{4}|[\\xA1-\\xFF]{6}").matcher(text);
      refuse(text, garbled.find() ? garbled.start() : -1, origin, cause);
    }
    return text;
  }

  /** Refuses the line that holds this index, unless it is negative. */
  private static void refuse(String text, int index, Node origin, String cause) {
    if (index >= 0) {
      throw new Node(
              null,
              origin.origin(),
              origin.line() - 1 + (int) text.substring(0, index + 1).lines().count(),
              0)
          .error(cause);
    }
  }

  private static Optional<String> unicode(byte[] bytes) {
    try {
      String text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return Optional.of(text.startsWith("\uFEFF") ? text.replaceFirst("\uFEFF+", "") : text);
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static String western(byte[] bytes) {
    return new String(bytes, Charset.forName("windows-1252"));
  }

  /** The kind of Unicode that the first bytes suggest. */
  public static Charset charset(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    if (head.equals("fffe0000") || head.equals("0000feff")) {
      return Charset.forName("UTF-32");
    } else if (head.startsWith("fffe") || head.startsWith("00", 2)) {
      return StandardCharsets.UTF_16LE;
    }
    return head.startsWith("feff") || head.startsWith("00")
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  /** A file name that the user gave, relative to a folder. */
  public static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new BadInputException("\"" + name + "\" cannot be a file name here: " + e.getReason());
    }
  }
}
