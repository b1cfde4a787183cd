/** How much foresight a path, or a stable set of one member, needs. */
@Internal
@NullMarked
package farsight.foresight;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
