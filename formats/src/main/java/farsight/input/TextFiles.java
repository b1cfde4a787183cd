package farsight.input;

import farsight.io.Decoding;
import farsight.io.FileFailures;
import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.problem.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Reads whole text files, with messages for users. */
public final class TextFiles {
  private TextFiles() {}

  public static String read(Path file, Charset encoding) {
    return checked(Decoding.text(bytes(file), encoding), file.toString(), 1);
  }

  /** Reads the file once, so that it may be a pipe. */
  public static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      Ceiling.BYTES.check(Files.size(file), Node.of(null, file.toString()));
      return bytes(in, file.toString());
    } catch (IOException e) {
      throw FileFailures.of(file, "read", e);
    }
  }

  public static byte[] bytes(InputStream in, String origin) throws IOException {
    byte[] bytes = in.readNBytes(Ceiling.BYTES.most() + 1);
    Ceiling.BYTES.check(bytes.length, Node.of(null, origin));
    return bytes;
  }

  /** Refuses text that was not decoded whole. It begins at this line of its origin. */
  public static String checked(String text, String origin, int firstLine) {
    int bad = text.indexOf(Decoding.UNDECODED);
    if (bad >= 0) {
      int line = firstLine - 1 + (int) text.substring(0, bad + 1).lines().count();
      throw new Node(null, origin, line, 0)
          .error(
              "this line is in another encoding, or is not text; save the file as UTF-8, or name its encoding, as in --encoding windows-1252");
    }
    return text;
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
