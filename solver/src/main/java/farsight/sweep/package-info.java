/** Works through numbered problems in ranges, in parallel, with checkpoints. */
@Internal
@NullMarked
package farsight.sweep;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
