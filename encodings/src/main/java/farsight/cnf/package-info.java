/** Questions as clauses. docs/encodings.md explains them. */
@Internal
@NullMarked
package farsight.cnf;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
