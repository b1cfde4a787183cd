package farsight.recheck;

import java.util.List;

/**
 * How far the starts are from a target that all of them reach.
 *
 * @param counts the starts at each distance from 1, if they were listed
 */
public record Spread(int farthest, List<Integer> counts) {}
