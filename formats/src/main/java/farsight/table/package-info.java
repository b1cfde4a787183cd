/** Rows of cells from CSV, TSV and xlsx files, and the headers that give them meaning. */
@Internal
@NullMarked
package farsight.table;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
