package farsight.command.query;

import farsight.output.Format;
import farsight.problem.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A command, as the command line, its help, batches and verify know it.
 *
 * @param own the options that its help lists first
 * @param shared the options that follow, most of which other commands have too
 */
public record Command(
    Function<Fields, Query> reader,
    List<String> description,
    List<String> examples,
    List<Option> own,
    List<Option> shared,
    List<Format> formats,
    Set<Trait> traits) {
  /** What sets a command apart for the command line. */
  public enum Trait {
    /** Its output is a problem file, so a limit must fail it and not be written in its place. */
    WRITES_PROBLEMS,
    /** It may take days with nobody watching, so a log gets its progress now and then. */
    LOGS_PROGRESS
  }

  /** The field of a batch line that names its command. */
  public static final Option NAME = Option.operand("COMMAND", "What to ask.");

  // These say how an answer is shown, and are no part of the question.
  public static final Option FORMAT = Option.text("--format", "F", "The format of the answer.");
  public static final Option OUTPUT =
      Option.text(
          "--output",
          "FILE",
          "Write the answer to this file, whole or not at all. It replaces no file that is read.");
  public static final Option FULL =
      Option.flag("--full", "Abridge nothing in the text of a large answer.");

  /** A command with the formats text and JSON, and no options yet. */
  public static Command of(Function<Fields, Query> reader, String... description) {
    return new Command(
        reader,
        List.of(description),
        List.of(),
        List.of(),
        List.of(),
        List.of(Format.TEXT, Format.JSON),
        Set.of());
  }

  public Command withExamples(String... lines) {
    return new Command(reader, description, List.of(lines), own, shared, formats, traits);
  }

  public Command withOptions(Option... more) {
    return new Command(
        reader, description, examples, join(own, List.of(more)), shared, formats, traits);
  }

  public Command withShared(Option... more) {
    return withShared(List.of(more));
  }

  public Command withShared(List<Option> more) {
    return new Command(reader, description, examples, own, join(shared, more), formats, traits);
  }

  /** A command that has LaTeX has it in both forms. */
  public Command withFormats(Format... more) {
    List<Format> all =
        Stream.of(more)
            .flatMap(it -> it == Format.LATEX ? Stream.of(it, Format.LATEX_PAPER) : Stream.of(it))
            .toList();
    return new Command(reader, description, examples, own, shared, join(formats, all), traits);
  }

  /** The formats of an answer that can be drawn. */
  public Command withFigures() {
    return withFormats(
        Format.LATEX, Format.HTML, Format.DOT, Format.DOT_FIGURE, Format.TIKZ, Format.CSV);
  }

  public Command with(Trait trait) {
    return new Command(
        reader,
        description,
        examples,
        own,
        shared,
        formats,
        Set.copyOf(join(List.copyOf(traits), List.of(trait))));
  }

  /** Whether the output is a problem or a formula, where the message of a limit must not stand. */
  public boolean writesData(Format format) {
    return traits.contains(Trait.WRITES_PROBLEMS) || format == Format.DIMACS;
  }

  /** The format of a file for which none was given. */
  public Format formatOf(String file) {
    Format format = Format.ofFile(file).orElse(Format.TEXT);
    if (!formats.contains(format)) {
      throw new BadInputException(
          "%s: this command has no format %s; give another extension, or a --format from %s"
              .formatted(
                  file, format.id(), String.join(", ", formats.stream().map(Format::id).toList())));
    }
    return format;
  }

  /** The options of the question. */
  public List<Option> options() {
    return join(own, shared);
  }

  /** The options that say how the answer is shown. */
  public List<Option> presentation() {
    List<String> ids = formats.stream().map(Format::id).toList();
    return List.of(
        FORMAT
            .withHelp(
                "One of "
                    + String.join(", ", ids)
                    + ". The default is text, or what the extension of --output says.")
            .offering(ids),
        OUTPUT,
        FULL);
  }

  /** The lists, one after another. */
  @SafeVarargs
  public static <T> List<T> join(List<T>... parts) {
    List<T> all = new ArrayList<>();
    for (List<T> part : parts) {
      all.addAll(part);
    }
    return List.copyOf(all);
  }
}
