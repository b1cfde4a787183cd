/** Checkers of certificates. They share no code with what finds them. */
@Internal
@NullMarked
package farsight.check;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
