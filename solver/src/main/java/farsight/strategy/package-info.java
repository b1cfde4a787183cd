/** Which methods each engine tries for each question, and in which order. */
@Internal
@NullMarked
package farsight.strategy;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
