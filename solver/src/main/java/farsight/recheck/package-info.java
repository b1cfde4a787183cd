/** Second opinions for verify, on what has no certificate. */
@Internal
@NullMarked
package farsight.recheck;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
