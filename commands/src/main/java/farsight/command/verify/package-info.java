/** The command verify, which hands each saved answer to the verifier of its own command. */
@Internal
@NullMarked
package farsight.command.verify;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
