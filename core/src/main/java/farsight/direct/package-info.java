/** Explicit searches over the list of all matchings, with no solver. */
@Internal
@NullMarked
package farsight.direct;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
