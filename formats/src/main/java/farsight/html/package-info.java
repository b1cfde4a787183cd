/** An answer as one page that works offline. */
@Internal
@NullMarked
package farsight.html;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
