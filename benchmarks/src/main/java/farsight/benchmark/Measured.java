package farsight.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * One process, from start to exit.
 *
 * @param megabytes the peak resident memory of it and its children, where Linux tells it
 * @param output empty if the process was stopped
 */
record Measured(double seconds, long megabytes, Optional<String> output) {
  private static final int POLL_MILLIS = 20;

  /** Runs the command with a heap of 2 GB, if it is Farsight, and ends it when the time is up. */
  static Measured run(List<String> command, double allowedSeconds, Path folder) {
    try {
      Path output = folder.resolve("output");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD);
      builder.environment().put("FARSIGHT_OPTS", "-Xmx2g");
      long started = System.nanoTime();
      Process process = builder.start();
      long kilobytes = 0;
      boolean ended = false;
      while (!ended && System.nanoTime() - started < allowedSeconds * 1e9) {
        kilobytes = Math.max(kilobytes, peak(process.toHandle()));
        ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
      double seconds = (System.nanoTime() - started) / 1e9;
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
      return new Measured(
          seconds,
          kilobytes / 1024,
          ended ? Optional.of(Files.readString(output)) : Optional.empty());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static long peak(ProcessHandle process) {
    Path proc = Path.of("/proc", Long.toString(process.pid()));
    try {
      return Files.readAllLines(proc.resolve("status")).stream()
              .filter(line -> line.startsWith("VmHWM:"))
              .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
              .sum()
          + process.children().mapToLong(Measured::peak).sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }

  static boolean isInstalled(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
