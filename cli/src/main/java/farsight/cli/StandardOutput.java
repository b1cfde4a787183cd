package farsight.cli;

import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A writer that can tell a closed pipe, which is no failure, from a full disk. */
final class StandardOutput extends PrintWriter {
  private final Watched stream;

  StandardOutput(OutputStream stream) {
    this(new Watched(stream));
  }

  private StandardOutput(Watched stream) {
    super(stream, true, StandardCharsets.UTF_8);
    this.stream = stream;
  }

  boolean readerLeft() {
    return stream.broken;
  }

  private static final class Watched extends FilterOutputStream {
    private volatile boolean broken;

    Watched(OutputStream stream) {
      super(stream);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      try {
        out.write(bytes, from, length);
      } catch (IOException e) {
        // Java gives no error number, and only Linux says what the stream is in every language.
        Path link = Path.of("/proc/self/fd/1");
        broken =
            String.valueOf(e.getMessage()).contains("pipe")
                || (Files.isSymbolicLink(link)
                    && out instanceof FileOutputStream
                    && Files.readSymbolicLink(link).toString().startsWith("pipe:"));
        throw e;
      }
    }
  }
}
