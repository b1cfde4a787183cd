package farsight.command.conjecture;

import farsight.command.query.Command;
import farsight.command.query.FormulaFields;
import farsight.command.query.MatchingField;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.RandomOptions;
import farsight.command.query.Settings;
import farsight.output.Format;
import java.util.List;

/** The commands search and census, and their options. */
public final class ConjectureOptions {
  private static final String CLAIMS =
      "A claim C is about a mechanism's outcome (singleton, in-stable-set, unique, stable, efficient, strategy-proof, within) or about the problem (exists, all-singletons). It may also be a formula, such as 'da = ttc', in which outcome is that of --mechanism.";

  static final Option CLAIM = Option.text("--claim", "C", "The claim to test.").required();
  static final Option MECHANISM =
      Option.text(
              "--mechanism",
              "NAME",
              "Whose outcome the claims are about: ttc, da, ia, fct, ct, ettc, ettc-immediate, da-school, eadam or sd.")
          .offering(MatchingField.MECHANISMS);

  /** Only a batch line has this field. It names a mechanism that the batch's client computes. */
  static final Option OWN_MECHANISM =
      Option.text("--own-mechanism", "NAME", "The client's mechanism.");

  static final Option MAX_LENGTH =
      Option.whole("--max-length", "L", "The most moves that within allows.");
  static final Option GIVEN =
      Option.text("--given", "C", "Consider only problems on which this holds. It may be repeated.")
          .repeated();
  static final Option GIVEN_NOT =
      Option.text(
              "--given-not", "C", "Consider only problems on which this fails. It may be repeated.")
          .repeated();
  static final Option PARTIAL_LISTS =
      Option.flag("--partial-lists", "Let students leave schools off their lists.");
  static final Option THREADS =
      Option.whole("--threads", "T", "Use T threads. The default is one for each core.");
  public static final Option CHECKPOINT =
      Option.text(
          "--checkpoint",
          "FILE",
          "Save the work in this file as it goes, and resume from it if it exists.");

  static final Option MAX_STUDENTS =
      Option.whole("--max-students", "N", "Try up to N students.").required();
  static final Option MAX_SCHOOLS =
      Option.whole("--max-schools", "M", "Try up to M schools.").required();
  static final Option MAX_CAPACITY =
      Option.whole(
          "--max-capacity",
          "Q",
          "Try up to Q seats a school. The default is the number of students.");
  static final Option RANDOM =
      Option.large(
          "--random",
          "COUNT",
          "Try only so many random problems, and shrink the first counterexample.");

  static final Option STUDENTS =
      Option.whole(
              "--students", "N", "The number of students. With --random, several, such as 8,20,50.")
          .listed()
          .required();
  static final Option SCHOOLS =
      Option.whole("--schools", "M", "The number of schools: one for all sizes, or one for each.")
          .listed();
  static final Option PROBLEM_TIMEOUT =
      Option.number(
          "--problem-timeout",
          "SECONDS",
          "Count a problem as undecided after this long. The default is 10.");

  static final Option MYOPIC_COUNT =
      Option.whole(
          "--myopic-count", "K", "The claim must hold for every choice of K myopic students.");
  static final Option MYOPIC_SHARE =
      Option.number(
              "--myopic-share",
              "X",
              "With --random, in place of --myopic-count: this share of the students is myopic, from 0 to 1. Several, such as 0,0.5,1, get a row each.")
          .listed();

  private static final List<Option> STATEMENT =
      List.of(
          CLAIM,
          MECHANISM,
          MAX_LENGTH,
          GIVEN,
          GIVEN_NOT,
          FormulaFields.DEFINITIONS,
          ProblemField.ENCODING,
          PARTIAL_LISTS);
  private static final List<Option> RUN =
      List.of(
          Settings.ENGINE.withHelp(
              "auto (the default), or the far slower sat, cp or direct, to check it."),
          Settings.TIMEOUT.withHelp(
              "Stop after this long, and print what is established. The default is never."),
          THREADS,
          CHECKPOINT);

  public static final Command SEARCH =
      Command.of(
              SearchQuery::read,
              "Is there a counterexample to a claim? Prints the smallest.",
              CLAIMS)
          .withExamples(
              "farsight search --claim in-stable-set --mechanism da --max-students 4 --max-schools 3")
          .withShared(STATEMENT)
          .withShared(
              MAX_STUDENTS,
              MAX_SCHOOLS,
              MAX_CAPACITY,
              RANDOM,
              Settings.SEED.withHelp(
                  "The same seed gives the same random problems. The default is 1."))
          .withShared(Settings.RULE_OPTIONS)
          .withShared(MYOPIC_COUNT)
          .withShared(RUN)
          .with(Command.Trait.LOGS_PROGRESS);

  public static final Command CENSUS =
      Command.of(
              CensusQuery::read,
              "Counts the problems on which a claim fails: all of one shape, or random ones of several sizes.",
              CLAIMS)
          .withExamples(
              "farsight census --claim singleton --mechanism da --students 3 --capacities 1,1",
              "farsight census --claim efficient --mechanism da --random 1000 --students 8,20,50 --schools 4")
          .withFormats(Format.LATEX, Format.HTML, Format.CSV)
          .withShared(STATEMENT)
          .withShared(
              STUDENTS,
              RandomOptions.CAPACITIES.withHelp(
                  "The capacity of each school, such as 2,1,1. With --random one may stand for all, and the default is as many seats as students, spread evenly."),
              RANDOM.withHelp(
                  "Draw so many problems of each size, as generate does. The next five options, and the formats latex, html and csv, need it."),
              SCHOOLS,
              RandomOptions.LIST_LENGTH,
              RandomOptions.CORRELATION,
              Settings.SEED.withHelp("The same seed gives the same problems. The default is 1."),
              PROBLEM_TIMEOUT)
          .withShared(Settings.RULE_OPTIONS)
          .withShared(MYOPIC_COUNT, MYOPIC_SHARE)
          .withShared(RUN)
          .with(Command.Trait.LOGS_PROGRESS);

  private ConjectureOptions() {}
}
