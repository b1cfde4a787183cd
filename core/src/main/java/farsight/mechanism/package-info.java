/** The mechanisms that choose a matching, and their rounds. */
@NullMarked
package farsight.mechanism;

import org.jspecify.annotations.NullMarked;
