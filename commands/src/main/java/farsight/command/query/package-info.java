/** What all commands share: reading a query's fields, and the parts of a report. */
@Internal
@NullMarked
package farsight.command.query;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
