/** The library's entry point. */
@NullMarked
package farsight.analysis;

import org.jspecify.annotations.NullMarked;
