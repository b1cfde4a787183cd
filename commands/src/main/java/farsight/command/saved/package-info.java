/** What all verifiers share: a saved answer, and the account of what was checked in it. */
@Internal
@NullMarked
package farsight.command.saved;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
