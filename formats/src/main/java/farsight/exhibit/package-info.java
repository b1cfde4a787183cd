/** A report as a verdict and some panels, which LaTeX, HTML, DOT and CSV each show in their way. */
@Internal
@NullMarked
package farsight.exhibit;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
