package farsight.io;

import farsight.problem.BadInputException;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: the text goes to a draft beside it until it is kept. It
 * keeps the permissions of the file that it replaces, and never replaces one that the work needs.
 */
public final class OutputFile implements AutoCloseable {
  private final Path file;
  private final Path target;
  private final Path draft;
  private final FileOutputStream stream;
  private final Writer writer;
  private volatile @Nullable BadInputException refusal;

  /** Fails at once if the file cannot be written, before any long work. */
  public OutputFile(Path file) {
    this.file = file;
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      } else if (Files.exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      // A device or a pipe cannot be replaced, and a link must keep pointing at the result.
      boolean special = Files.exists(file) && !Files.isRegularFile(file);
      target = special ? file : Links.follow(file);
      draft = special ? file : target.resolveSibling(".farsight-" + UUID.randomUUID());
      if (!special) {
        Files.createFile(draft);
      }
      // Unlike a channel, a stream stays open when Ctrl-C interrupts the thread.
      stream = new FileOutputStream(draft.toFile());
      writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
      if (Files.isRegularFile(target)) {
        copyPermissions(target, draft);
      }
    } catch (IOException e) {
      throw FileFailures.of(file, "write", e);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only an administrator may give a file away, and some file systems have no owners.
    }
  }

  /**
   * Throws if this is a file that the work reads or keeps. Nothing can be written after that, even
   * if the work goes on.
   */
  public void spare(Path needed) {
    if (Links.sameFile(file, needed)) {
      refusal =
          new BadInputException(
              "%s: the answer would replace %s, which this command uses; name another file for the output"
                  .formatted(
                      file,
                      file.equals(needed) || needed.startsWith("/dev") ? "this file" : needed));
      throw refusal;
    }
  }

  private void requireAllowed() {
    if (refusal != null) {
      throw refusal;
    }
  }

  public static void write(Path file, String text) {
    try (OutputFile output = new OutputFile(file)) {
      output.append(text);
      output.keep();
    }
  }

  public void append(String text) {
    requireAllowed();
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
    requireAllowed();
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
