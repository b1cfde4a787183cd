/** JSON values that remember where they were written, and their reader and writer. */
@Internal
@NullMarked
package farsight.json;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
