package farsight.benchmark;

import farsight.io.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The launcher under test, a folder for scratch files, and where the results are printed. */
record Bench(Path launcher, Path scratch, PrintWriter out) {
  Measured farsight(double allowedSeconds, String... arguments) {
    return Measured.run(
        Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments)).toList(),
        allowedSeconds,
        scratch);
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Bench.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String file(String name, String text) {
    OutputFile.write(scratch.resolve(name), text);
    return scratch.resolve(name).toString();
  }

  /** A row of a Markdown table. */
  void row(List<?> cells) {
    out.println(cells.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  void header(List<String> cells) {
    out.println();
    row(cells);
    out.println("|---".repeat(cells.size()) + "|");
  }

  /** Those of the named contenders that are installed, with a notice for the others. */
  List<Contender> contenders(List<String> names) {
    List<Contender> contenders = new ArrayList<>();
    for (String name : names) {
      if ((name.equals("clingo") || name.equals("cadical")) && !Measured.isInstalled(name)) {
        out.println(
            "Skipping "
                + name
                + ", which is not installed. Debian has it in the package "
                + (name.equals("clingo") ? "gringo." : "cadical."));
      } else {
        contenders.add(name.equals("clingo") ? new Clingo(this) : new OwnEngine(this, name));
      }
    }
    return contenders;
  }
}
