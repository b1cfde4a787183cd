/** Lemmas that rule out paths, or short ones, without search. docs/lemmas.md proves them. */
@Internal
@NullMarked
package farsight.bound;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
