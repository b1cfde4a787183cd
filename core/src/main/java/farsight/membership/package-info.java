/** The results on stable sets, as tests of one matching that take polynomial time. */
@Internal
@NullMarked
package farsight.membership;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
