/** What an answer rests on, as data. */
@Internal
@NullMarked
package farsight.provenance;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
