/** Limits on time, memory and size. */
@NullMarked
package farsight.limit;

import org.jspecify.annotations.NullMarked;
