package farsight.command.query;

import farsight.output.Format;
import java.util.List;

/** A command's fields, read in full. Most are a {@code Question}, whose answers can be saved. */
@FunctionalInterface
public interface Query {
  /**
   * Does the work.
   *
   * @param fields those that the query was read from
   * @param formats those in which the reply will be rendered; a line of a batch may want none
   */
  Reply reply(Fields fields, List<Format> formats);
}
