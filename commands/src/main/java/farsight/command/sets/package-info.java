/** The commands about φ and stable sets. */
@Internal
@NullMarked
package farsight.command.sets;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
