/** Problems in users' files. */
@NullMarked
package farsight.files;

import org.jspecify.annotations.NullMarked;
