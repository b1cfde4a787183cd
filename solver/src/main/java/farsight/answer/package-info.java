/** What the analyzer answers. */
@NullMarked
package farsight.answer;

import org.jspecify.annotations.NullMarked;
