package farsight.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import farsight.io.OutputFile;
import farsight.problem.BadInputException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * A job's tally in a text file, as docs/conjectures.md describes it. Streams are used, not
 * channels, because an interrupt closes a channel, and an interrupted run must still save.
 */
final class Checkpoint {
  private static final String TITLE = "farsight checkpoint";
  private static final String VERSION = "1";
  private static final List<String> KEYS =
      List.of("formatVersion", "query", "position", "profiles", "problems", "failures", "checksum");
  private static final int MAX_BYTES = 1 << 20;

  private final Path file;
  private final Job job;

  Checkpoint(Path file, Job job) {
    this.file = file;
    this.job = job;
  }

  /** The saved tally, or empty if there is no such file yet. */
  Optional<Tally> read() {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file + ": a checkpoint must be an ordinary file");
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      // Copying between systems may add a byte-order mark, or change the ends of lines.
      String text = new String(in.readNBytes(MAX_BYTES), UTF_8).replaceFirst("^\uFEFF", "");
      return Optional.of(parse(text.stripTrailing().lines().map(String::strip).toList()));
    } catch (IOException failure) {
      throw new BadInputException(file + ": cannot read the checkpoint: " + failure.getMessage());
    }
  }

  private Tally parse(List<String> lines) {
    if (lines.isEmpty() || !lines.get(0).equals(TITLE)) {
      throw refusal(
          1, "this is not a checkpoint, which is UTF-8 text and begins \"" + TITLE + "\"");
    }
    String version = value(lines, "formatVersion");
    if (!version.equals(VERSION)) {
      throw refusal(2, "this release reads formatVersion " + VERSION + ", not " + version);
    }
    String query = value(lines, "query");
    Tally tally =
        new Tally(
            count(lines, "position"),
            count(lines, "profiles"),
            count(lines, "problems"),
            count(lines, "failures"));
    if (!value(lines, "checksum").equals(checksum(body(query, tally)))) {
      throw refusal(line("checksum"), "the checksum does not match, so the file is damaged");
    }
    if (lines.size() > line("checksum")) {
      throw refusal(line("checksum") + 1, "nothing may follow the checksum");
    }
    if (!query.equals(job.query())) {
      throw refusal(
          line("query"),
          "the checkpoint is from another query: \"%s\", not \"%s\"".formatted(query, job.query()));
    }
    if (!isPossible(tally)) {
      throw refusal(line("position"), "the counts are impossible for this query");
    }
    return tally;
  }

  private boolean isPossible(Tally tally) {
    return tally.failures() <= tally.problems()
        && tally.problems() <= tally.profiles()
        && tally.profiles() <= job.profiles()
        && tally.position() <= job.size()
        && (tally.position() > 0 || tally.profiles() == 0)
        && (tally.position() < job.size() || tally.profiles() == job.profiles());
  }

  private String value(List<String> lines, String key) {
    if (lines.size() < line(key)) {
      throw refusal(line(key), "the file ends before \"" + key + "\"");
    }
    String text = lines.get(line(key) - 1);
    if (!text.startsWith(key + ": ")) {
      throw refusal(line(key), "expected \"" + key + ": \" and a value");
    }
    return text.substring(key.length() + 2);
  }

  private long count(List<String> lines, String key) {
    String digits = value(lines, key);
    if (!digits.matches("[0-9]{1,19}") || new BigInteger(digits).bitLength() > 63) {
      throw refusal(line(key), key + " must be a count in plain digits, not \"" + digits + "\"");
    }
    return Long.parseLong(digits);
  }

  private static int line(String key) {
    return KEYS.indexOf(key) + 2;
  }

  private BadInputException refusal(int line, String cause) {
    return new BadInputException(
        file + ", line " + line + ": " + cause + "; to start afresh, name another checkpoint file");
  }

  /** Replaces the file in one step, so that a kill leaves either the old tally or the new. */
  void write(Tally tally) {
    String body = body(job.query(), tally);
    try (OutputFile out = new OutputFile(file)) {
      out.append(body + "checksum: " + checksum(body) + "\n");
      out.sync();
      out.keep();
    }
  }

  private static String body(String query, Tally tally) {
    List<Object> values =
        List.of(
            VERSION, query, tally.position(), tally.profiles(), tally.problems(), tally.failures());
    return IntStream.range(0, values.size())
        .mapToObj(k -> KEYS.get(k) + ": " + values.get(k) + "\n")
        .collect(Collectors.joining("", TITLE + "\n", ""));
  }

  private static String checksum(String body) {
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
