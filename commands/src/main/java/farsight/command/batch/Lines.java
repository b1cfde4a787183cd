package farsight.command.batch;

import farsight.input.TextFiles;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, each decoded by itself and read no sooner than it is asked for. */
final class Lines {
  private final InputStream in;
  private @Nullable BufferedReader reader;
  private boolean wide;

  Lines(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /** The next line, which is decoded on demand, so that a bad one does not stop the rest. */
  Optional<Supplier<String>> next(String origin, int number) throws IOException {
    if (reader == null) {
      in.mark(1);
      wide = in.read() >= 0xFE;
      in.reset();
      reader =
          new BufferedReader(
              new InputStreamReader(
                  in, wide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1));
    }
    return Optional.ofNullable(reader.readLine())
        .map(
            line ->
                () ->
                    wide
                        ? line
                        : TextFiles.text(
                            line.getBytes(StandardCharsets.ISO_8859_1), origin, number));
  }
}
