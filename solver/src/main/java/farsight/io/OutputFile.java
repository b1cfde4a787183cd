package farsight.io;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** A file that appears whole or not at all: the text goes to a draft beside it until it is kept. */
public final class OutputFile implements AutoCloseable {
  private final Path file;
  private final Path target;
  private final Path draft;
  private final FileOutputStream stream;
  private final Writer writer;

  /** Fails at once if the file cannot be written, before any long work. */
  public OutputFile(Path file) {
    this.file = file;
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      // A device or a pipe cannot be replaced, and a link must keep pointing at the result.
      boolean special = Files.exists(file) && !Files.isRegularFile(file);
      target = Files.isRegularFile(file) ? file.toRealPath() : file;
      draft = special ? file : target.resolveSibling(".farsight-" + UUID.randomUUID());
      if (!special) {
        Files.createFile(draft);
      }
      // Unlike a channel, a stream stays open when Ctrl-C interrupts the thread.
      stream = new FileOutputStream(draft.toFile());
      writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw FileFailures.of(file, "write", e);
    }
  }

  public static void write(Path file, String text) {
    try (OutputFile output = new OutputFile(file)) {
      output.append(text);
      output.keep();
    }
  }

  public void append(String text) {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw FileFailures.of(file, "write", e);
    }
  }

  /** Waits until the text is on the disk, so that it outlives a failure of the machine. */
  public void sync() {
    try {
      writer.flush();
      stream.getFD().sync();
    } catch (IOException e) {
      throw FileFailures.of(file, "write", e);
    }
  }

  /** Puts the draft in the file's place. */
  public void keep() {
    try {
      writer.close();
      if (!draft.equals(target)) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw FileFailures.of(file, "write", e);
    }
  }

  @Override
  public void close() {
    try (writer) {
      if (!draft.equals(target)) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw FileFailures.of(file, "write", e);
    }
  }
}
