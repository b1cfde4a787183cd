/** The engines' methods for φ and for stable sets. */
@Internal
@NullMarked
package farsight.stableset;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
