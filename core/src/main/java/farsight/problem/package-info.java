/** School choice problems and their matchings. */
@NullMarked
package farsight.problem;

import org.jspecify.annotations.NullMarked;
