package farsight.io;

import farsight.problem.BadInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A failure to read or write, in words for users. */
public final class FileFailures {
  private FileFailures() {}

  public static BadInputException of(Path file, String verb, IOException e) {
    String cause = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "there is no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission is denied";
    } else if (e instanceof FileAlreadyExistsException) {
      cause = "a file of that name is in the way";
    }
    return new BadInputException(file + ": cannot " + verb + " it: " + cause);
  }
}
