/** The claims of the source paper, each decided from scratch. */
@Internal
@NullMarked
package farsight.audit;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
