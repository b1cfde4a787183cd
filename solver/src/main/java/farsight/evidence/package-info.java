/** The formulas that a proof is about, and direct checks of the certificates of a "no". */
@Internal
@NullMarked
package farsight.evidence;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
