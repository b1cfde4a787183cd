/** What spreadsheets and keyboards do to names, which both reading and writing must know. */
@Internal
@NullMarked
package farsight.spelling;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
