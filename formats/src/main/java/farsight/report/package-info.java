/** What each command has found, as JSON fields and as text. */
@Internal
@NullMarked
package farsight.report;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
