package farsight.command.sets;

import farsight.answer.NoStableSet;
import farsight.path.ImprovingPath;
import java.util.List;
import java.util.Optional;

/**
 * Why no stable set holds the required matchings.
 *
 * @param argument only an answer that was made by hand has none
 * @param paths those that the argument relies on, if they were asked for
 */
public record Refutation(Optional<NoStableSet> argument, List<ImprovingPath> paths) {}
