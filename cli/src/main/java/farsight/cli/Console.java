package farsight.cli;

import farsight.exhibit.Outcome;
import farsight.input.TextFiles;
import farsight.io.OutputFile;
import farsight.problem.BadInputException;
import farsight.text.Page;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The streams of one run. Results go to {@code out}, and all else to {@code err}.
 *
 * @param folder what file names are relative to
 * @param terminal whether a person is watching {@code err}
 */
record Console(Path folder, InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
  private static final Pattern EXCERPT = Pattern.compile("\n  [^\n]*\n +\\^$");

  static Console standard() {
    return new Console(
        Path.of(""),
        System.in,
        new StandardOutput(new FileOutputStream(FileDescriptor.out)),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        errIsTerminal());
  }

  /** Java can only tell whether input and output are a terminal. Linux tells it of any stream. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean errIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }

  /** Whether standard output is a pipe whose reader has had enough, as {@code head} has. */
  boolean readerLeft() {
    return out instanceof StandardOutput standard && standard.readerLeft();
  }

  void print(String result) {
    out.print(result);
    if (out.checkError() && !readerLeft()) {
      throw new BadInputException("standard output cannot be written to");
    }
  }

  /** Work that gives an exit code. */
  interface Work {
    /** It must tell {@code uses} of each file that its results may not replace. */
    int run(Consumer<String> results, Consumer<Path> uses);
  }

  /** Sends the work's results to the file that {@code --output} names, or else prints them. */
  int writing(Optional<String> output, Work work) {
    // Opening /dev/stdout anew would replace a file that the shell is appending to.
    if (output.isEmpty() || output.get().equals("/dev/stdout")) {
      try {
        return work.run(this::printWhileRead, file -> {});
      } catch (ReaderLeft e) {
        return Outcome.STOPPED.exitCode();
      }
    }
    try (OutputFile file = new OutputFile(TextFiles.resolve(folder, output.get()))) {
      int code = work.run(file::append, file::spare);
      file.keep();
      return code;
    }
  }

  private void printWhileRead(String result) {
    if (readerLeft()) {
      throw new ReaderLeft();
    }
    print(result);
  }

  /** Unwinds work whose results nobody reads. */
  private static final class ReaderLeft extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** A message is one line, unless it ends with a line of a formula and a caret under that. */
  void complain(String message) {
    Matcher excerpt = EXCERPT.matcher(message);
    int end = excerpt.find() ? excerpt.start() : message.length();
    err.println("farsight: " + Page.printable(message.substring(0, end)));
    message.substring(end).lines().skip(1).map(Page::printable).forEach(err::println);
  }
}
