/** Whole-process measurements of Farsight, beside two baselines. */
@Internal
@NullMarked
package farsight.benchmark;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
