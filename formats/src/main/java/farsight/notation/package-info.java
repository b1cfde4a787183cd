/** Reads a problem as papers and people write it: typed lists, Markdown and LaTeX. */
@Internal
@NullMarked
package farsight.notation;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
