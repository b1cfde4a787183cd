package farsight.cnf;

import farsight.problem.Problem;

/**
 * Tells a solver that these placements keep within the capacities. Other constraints must say so
 * too, so a solver may ignore it. One that heeds it sees at once when too many students are
 * confined to some schools, which takes clauses exponential time.
 */
public record Seating(Problem problem, Placements placements) {}
