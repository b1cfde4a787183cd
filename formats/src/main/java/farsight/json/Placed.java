package farsight.json;

import farsight.problem.BadInputException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Something at a place in a user's file, which a message can name. */
public interface Placed {
  Node place();

  default BadInputException error(String cause) {
    return new BadInputException(place().remark(cause));
  }

  default BadInputException error(String format, @Nullable Object... values) {
    return error(String.format(Locale.ROOT, format, values));
  }
}
