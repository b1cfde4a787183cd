package farsight.certificate;

import farsight.path.ImprovingPath;
import farsight.problem.Internal;
import farsight.problem.Matching;
import java.util.List;

/**
 * The paths by which refinement showed that every matching outside a set reaches it. Each stands
 * for a region of starts, as docs/lemmas.md describes.
 */
@Internal
public record Covering(List<Matching> members, List<ImprovingPath> paths) {
  public Covering {
    members = List.copyOf(members);
    paths = List.copyOf(paths);
  }
}
