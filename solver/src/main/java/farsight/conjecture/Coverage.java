package farsight.conjecture;

import java.util.List;

/**
 * What a search went through without finding a counterexample.
 *
 * @param shapes those covered in full, in order
 * @param profiles the labelled profiles of these shapes
 * @param problems those of the profiles that meet the conditions
 */
public record Coverage(List<Shape> shapes, long profiles, long problems) {
  public Coverage {
    shapes = List.copyOf(shapes);
  }
}
