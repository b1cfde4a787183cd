/** Claims about all problems: their smallest counterexamples, and exhaustive counts. */
@NullMarked
package farsight.conjecture;

import org.jspecify.annotations.NullMarked;
