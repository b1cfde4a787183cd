/** Numbers the problems of one shape, and picks one from each class under renaming. */
@Internal
@NullMarked
package farsight.profile;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
