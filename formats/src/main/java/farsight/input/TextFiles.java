package farsight.input;

import farsight.json.Ceiling;
import java.util.HexFormat;
import java.io.InputStream;
import java.util.regex.Matcher;
import farsight.json.Node;
import java.util.regex.Pattern;
import farsight.problem.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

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
      throw failure(file, "read", e);
    }
  }

  /** Decodes a file, and refuses one that is not text in a single encoding. */
  public static String text(byte[] bytes, String origin) {
    String text = decode(bytes);
    // A UTF-8 file may hold the replacement character in its own right.
    boolean utf8 = charset(bytes).equals(StandardCharsets.UTF_8) && text.length() < bytes.length;
    int at = Math.max(text.indexOf(0), utf8 ? -1 : text.indexOf(UNDECODED));
    String cause = "this is not text in UTF-8, UTF-16 or Windows-1252; save the file as UTF-8";
    if (at < 0 && text.length() == bytes.length && !isAscii(bytes)) {
      // One character for each byte means Windows-1252, in which UTF-8 is garbled without a trace.
      String lenient = new String(bytes, StandardCharsets.UTF_8);
      Matcher sequence = Pattern.compile("[^\\x00-\\x7F" + UNDECODED + "]").matcher(lenient);
      if (sequence.find()) {
        text = lenient;
        at = lenient.indexOf(UNDECODED);
        cause = "this line is not UTF-8, though other text in the file is; save it all as UTF-8";
      }
    }
    if (at >= 0) {
      int line = (int) text.substring(0, at + 1).lines().count();
      throw new Node(null, origin, line, 0).error(cause);
    }
    return text;
  }

  private static boolean isAscii(byte[] bytes) {
    for (byte b : bytes) {
      if (b < 0) {
        return false;
      }
    }
    return true;
  }

  /** UTF-16 or UTF-32 if the first bytes show it, or else UTF-8, or failing that Windows-1252. */
  public static String decode(byte[] bytes) {
    String text;
    try {
      text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      boolean narrow = charset(bytes).equals(StandardCharsets.UTF_8);
      text = new String(bytes, narrow ? Charset.forName("windows-1252") : charset(bytes));
    }
    while (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    return text;
  }

  private static Charset charset(byte[] bytes) {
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

  public static BadInputException failure(Path file, String verb, IOException e) {
    String cause = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "there is no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission is denied";
    } else if (e instanceof FileAlreadyExistsException) {
      cause = "a file of that name is in the way";
    }
    return new BadInputException(file + ": cannot " + verb + " it: " + cause);
  }
}
