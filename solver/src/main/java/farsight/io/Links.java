package farsight.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a file's name leads, even if there is no file yet. */
public final class Links {
  /** As in Linux, a longer chain of links is taken for a loop. */
  private static final int LONGEST_CHAIN = 40;

  private Links() {}

  /** The place that writing to this name would change. Its folder must exist. */
  public static Path follow(Path name) throws IOException {
    Path file = name.toAbsolutePath();
    for (int k = 0; Files.isSymbolicLink(file); k++) {
      if (k == LONGEST_CHAIN) {
        throw new IOException("its links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    Path folder = file.getParent();
    return folder == null ? file : folder.toRealPath().resolve(file.getFileName());
  }

  /** Whether writing to one would change the other. A device or a pipe holds nothing to lose. */
  public static boolean sameFile(Path one, Path other) {
    try {
      return Files.exists(one)
          ? Files.isRegularFile(one) && Files.isSameFile(one, other)
          : follow(one).equals(follow(other));
    } catch (IOException noSuchPlace) {
      return false;
    }
  }
}
