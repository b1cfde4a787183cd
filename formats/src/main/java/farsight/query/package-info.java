/** Queries, read alike from the command line, a batch line or a saved answer. */
@Internal
@NullMarked
package farsight.query;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
