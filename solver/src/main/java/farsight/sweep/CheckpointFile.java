package farsight.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import farsight.io.Decoding;
import farsight.io.OutputFile;
import farsight.problem.BadInputException;
import farsight.problem.Ids;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A job's tally in a text file, as docs/conjectures.md describes it. Streams are used, not
 * channels, because an interrupt closes a channel, and an interrupted run must still save.
 */
final class CheckpointFile {
  private static final String TITLE = "farsight checkpoint";

  /** Version 2 adds the items, and 3 the fingerprint. A job writes the lowest that it can. */
  private static final List<String> VERSIONS = List.of("1", "2", "3");

  private static final List<String> KEYS =
      List.of("formatVersion", "query", "position", "profiles", "problems", "failures");
  private static final Pattern ITEM =
      Pattern.compile(
          "item: ([0-9]{1,15}) row ([0-9]{1,9}) (excluded|holds|fails|undecided): (.+)");
  private static final int MAX_BYTES = 1 << 20;

  private final Path file;
  private final Job job;

  /** What a file holds. Earlier releases knew the user's code by a label alone. */
  record Stored(Tally tally, Optional<String> fingerprint) {}

  CheckpointFile(Path file, Job job) {
    this.file = file;
    this.job = job;
  }

  /** Empty if there is no such file yet. */
  Optional<Stored> read() {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file + ": a checkpoint must be an ordinary file");
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      // Copying between systems may add a byte-order mark, or change the ends of lines.
      String text = Decoding.text(in.readNBytes(MAX_BYTES), UTF_8);
      return Optional.of(parse(text.stripTrailing().lines().map(String::strip).toList()));
    } catch (IOException failure) {
      throw new BadInputException(file + ": cannot read the checkpoint: " + failure.getMessage());
    }
  }

  private Stored parse(List<String> lines) {
    if (lines.isEmpty() || !lines.get(0).equals(TITLE)) {
      throw refusal(
          1, "this is not a checkpoint, which is UTF-8 text and begins \"" + TITLE + "\"");
    }
    String version = value(lines, "formatVersion");
    if (!VERSIONS.contains(version)) {
      throw refusal(2, "this release reads formatVersion 1 to 3, not " + version);
    }
    String query = value(lines, "query");
    Tally tally =
        new Tally(
            count(lines, "position"),
            count(lines, "profiles"),
            count(lines, "problems"),
            count(lines, "failures"),
            version.equals("1") ? Map.of() : items(lines));
    int last = line("failures") + tally.items().size() + (version.equals("3") ? 2 : 1);
    Stored stored =
        new Stored(
            tally,
            version.equals("3")
                ? Optional.of(value(lines, "fingerprint", last - 1))
                : Optional.empty());
    if (!value(lines, "checksum", last).equals(checksum(body(version, query, stored)))) {
      throw refusal(last, "the checksum does not match, so the file is damaged");
    }
    if (lines.size() > last) {
      throw refusal(last + 1, "nothing may follow the checksum");
    }
    if (!query.equals(job.query())) {
      throw refusal(
          line("query"),
          "the checkpoint is from another query: \"%s\", not \"%s\"".formatted(query, job.query()));
    }
    if (!isPossible(tally)) {
      throw refusal(line("position"), "the counts are impossible for this query");
    }
    return stored;
  }

  private boolean isPossible(Tally tally) {
    long itemized = tally.items().values().stream().mapToLong(Long::longValue).sum();
    return itemized == (job.itemizes() ? tally.profiles() : 0)
        && tally.failures() <= tally.problems()
        && tally.problems() <= tally.profiles()
        && tally.profiles() <= job.profiles()
        && tally.position() <= job.size()
        && (tally.position() > 0 || tally.profiles() == 0)
        && (tally.position() < job.size() || tally.profiles() == job.profiles());
  }

  private static Map<Tally.Item, Long> items(List<String> lines) {
    return lines.stream()
        .skip(line("failures"))
        .map(ITEM::matcher)
        .takeWhile(Matcher::matches)
        .collect(
            Collectors.toMap(CheckpointFile::item, it -> Long.valueOf(it.group(1)), Long::sum));
  }

  private static Tally.Item item(Matcher line) {
    return new Tally.Item(
        Integer.parseInt(line.group(2)) - 1,
        Status.valueOf(line.group(3).toUpperCase(Locale.ROOT)),
        line.group(4));
  }

  /** The checksum covers these words, and the items are sorted by them. */
  private static String words(Tally.Item item) {
    return "row " + (item.row() + 1) + " " + Ids.of(item.verdict()) + ": " + item.cause();
  }

  private String value(List<String> lines, String key) {
    return value(lines, key, line(key));
  }

  private String value(List<String> lines, String key, int line) {
    if (lines.size() < line) {
      throw refusal(line, "the file ends before \"" + key + "\"");
    }
    String text = lines.get(line - 1);
    if (!text.startsWith(key + ": ")) {
      throw refusal(line, "expected \"" + key + ": \" and a value");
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

  /** The refusal of a part that was counted with other code. */
  BadInputException changedCode(Stored stored) {
    return refusal(
        line("failures") + stored.tally().items().size() + 1,
        "your mechanism or claim has changed: it gives another result on a problem that was already counted");
  }

  /** Replaces the file in one step, so that a kill leaves either the old tally or the new. */
  void writeIf(Stored stored, BooleanSupplier stillWanted) {
    String version = stored.fingerprint().isPresent() ? "3" : job.itemizes() ? "2" : "1";
    String body = body(version, job.query(), stored);
    try (OutputFile out = new OutputFile(file)) {
      out.append(body + "checksum: " + checksum(body) + "\n");
      out.sync();
      if (stillWanted.getAsBoolean()) {
        out.keep();
      }
    }
  }

  private static String body(String version, String query, Stored stored) {
    Tally tally = stored.tally();
    List<Object> values =
        List.of(
            version, query, tally.position(), tally.profiles(), tally.problems(), tally.failures());
    return Stream.concat(
            IntStream.range(0, values.size())
                .mapToObj(k -> KEYS.get(k) + ": " + values.get(k) + "\n"),
            tally.items().entrySet().stream()
                .sorted(Comparator.comparing(it -> words(it.getKey())))
                .map(it -> "item: " + it.getValue() + " " + words(it.getKey()) + "\n"))
        .collect(
            Collectors.joining(
                "",
                TITLE + "\n",
                stored.fingerprint().map(it -> "fingerprint: " + it + "\n").orElse("")));
  }

  static String checksum(String body) {
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
