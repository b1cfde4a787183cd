/** Sends the ranges of a search or census to Apache Spark. */
@Internal
@NullMarked
package farsight.spark;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
