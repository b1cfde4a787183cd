/** Decoding a file, and writing one whole or not at all. */
@Internal
@NullMarked
package farsight.io;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
