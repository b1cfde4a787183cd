/** Users' text, problems and matchings on their way in. */
@Internal
@NullMarked
package farsight.input;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
