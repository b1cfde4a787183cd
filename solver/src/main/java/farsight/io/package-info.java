/** Writing a file whole or not at all. */
@Internal
@NullMarked
package farsight.io;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
