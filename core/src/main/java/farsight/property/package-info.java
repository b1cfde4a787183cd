/** Ordinary stability and Pareto efficiency, each with its witness. */
@NullMarked
package farsight.property;

import org.jspecify.annotations.NullMarked;
