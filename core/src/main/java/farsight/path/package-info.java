/** The rules of a farsighted improving path, and its solver-free checker. */
@NullMarked
package farsight.path;

import org.jspecify.annotations.NullMarked;
