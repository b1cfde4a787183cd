package farsight.command.saved;

import farsight.command.query.Fields;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Outcome;
import farsight.output.Format;
import java.util.List;

/**
 * A query with a typed answer. The answer is all that is shown, saved or verified, whether it was
 * just decided or was read from a file.
 *
 * @param <A> the answer
 */
public interface Question<A> extends Query {
  /** Decides the question. Nothing else here does. */
  A answer();

  Outcome outcome(A answer);

  /** Names the answer's JSON fields, once for both directions, and returns the answer they make. */
  A map(Mapping<A> json);

  /** What every format but JSON renders. */
  Exhibit exhibit(A answer);

  /** The question to ask for these formats. It may refuse them as bad input. */
  default Question<?> in(List<Format> formats) {
    return this;
  }

  @Override
  default Reply reply(Fields fields, List<Format> formats) {
    return Answered.ask(in(formats), fields);
  }

  /** Throws a {@link Fault} if the answer contradicts itself, or a path of it breaks the rules. */
  default A read(Saved saved) {
    return Mapping.read(saved, this::map);
  }
}
