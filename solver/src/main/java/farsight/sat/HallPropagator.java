package farsight.sat;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.cnf.Cnf;
import farsight.cnf.Placements;
import farsight.cnf.Seating;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.constraints.cnf.OriginalWLClause;
import org.sat4j.minisat.core.ILits;
import org.sat4j.specs.Constr;
import org.sat4j.specs.MandatoryLiteralListener;
import org.sat4j.specs.Propagatable;
import org.sat4j.specs.UnitPropagationListener;

/**
 * Enforces a {@link Seating} inside Sat4j, as Régin (1996) does a global cardinality constraint. It
 * keeps one way to seat everyone in places that are not ruled out, and repairs that along an
 * augmenting path. If there is none, the schools that the search reached have fewer seats than the
 * students who are confined to them, which is the conflict. Backtracking needs no repair.
 */
final class HallPropagator {
  private final Problem problem;
  private final Placements placements;
  private final ILits values;
  private final int[] seat;

  /** By school. Any number of students may be unassigned, as all are at first. */
  private final List<List<Integer>> rosters = new ArrayList<>();

  private HallPropagator(Seating seating, ILits values) {
    this.values = values;
    problem = seating.problem();
    placements = seating.placements();
    seat = Matching.empty(problem).places();
    IntStream.range(0, problem.schoolCount()).forEach(s -> rosters.add(new ArrayList<>()));
  }

  static void register(Seating seating, ILits values) {
    HallPropagator propagator = new HallPropagator(seating, values);
    for (int i = 0; i < seating.problem().studentCount(); i++) {
      for (int place = UNASSIGNED; place < seating.problem().schoolCount(); place++) {
        int literal = seating.placements().at(i, place);
        if (Math.abs(literal) != Cnf.TRUE) {
          values.watch(values.getFromPool(-literal), propagator.new Watch(i, place));
        }
      }
    }
  }

  private boolean isFalse(int literal) {
    return Math.abs(literal) == Cnf.TRUE
        ? literal < 0
        : values.isFalsified(LiteralsUtils.toInternal(literal));
  }

  /** Finds the student another place. If there is none, returns the clause that is false. */
  private @Nullable Constr reseat(int student) {
    int old = seat[student];
    move(student, UNASSIGNED);
    // By school: the student who would enter it, or -1 if the search has not reached it.
    int[] entrant = new int[problem.schoolCount()];
    Arrays.fill(entrant, -1);
    List<Integer> confined = new ArrayList<>(List.of(student));
    for (int k = 0; k < confined.size(); k++) {
      int i = confined.get(k);
      for (int place = UNASSIGNED; place < entrant.length; place++) {
        if ((place != UNASSIGNED && entrant[place] >= 0) || isFalse(placements.at(i, place))) {
          continue;
        } else if (place == UNASSIGNED || rosters.get(place).size() < problem.capacity(place)) {
          for (int mover = i, to = place; mover >= 0; ) {
            int left = seat[mover];
            move(mover, to);
            to = left;
            mover = mover == student ? -1 : entrant[left];
          }
          return null;
        }
        entrant[place] = i;
        confined.addAll(rosters.get(place));
      }
    }
    move(student, old);
    return someoneLeaves(confined, entrant);
  }

  private void move(int student, int place) {
    if (seat[student] != UNASSIGNED) {
      rosters.get(seat[student]).remove(Integer.valueOf(student));
    }
    if (place != UNASSIGNED) {
      rosters.get(place).add(student);
    }
    seat[student] = place;
  }

  /** One literal stands for all of a student's places below some rank, where that is false. */
  private Constr someoneLeaves(List<Integer> confined, int[] entrant) {
    Set<Integer> clause = new LinkedHashSet<>();
    // Sat4j needs a literal of the current level, as this one is.
    clause.add(placements.at(confined.get(0), seat[confined.get(0)]));
    for (int i : confined) {
      for (int rank = 0; rank <= entrant.length; rank++) {
        int place = problem.placeAt(i, rank);
        if (place == UNASSIGNED || entrant[place] < 0) {
          clause.add(placements.at(i, place));
        }
        if (isFalse(-placements.atLeast(i, place))) {
          clause.add(-placements.atLeast(i, place));
          break;
        }
      }
    }
    clause.remove(Cnf.FALSE);
    return new OriginalWLClause(
        new VecInt(clause.stream().mapToInt(LiteralsUtils::toInternal).toArray()), values);
  }

  /** Is told when a student's place is ruled out. */
  private final class Watch implements Propagatable {
    private final int student;
    private final int place;
    private @Nullable Constr conflict;

    Watch(int student, int place) {
      this.student = student;
      this.place = place;
    }

    @Override
    public boolean propagate(UnitPropagationListener solver, int literal) {
      values.watch(literal, this);
      conflict = seat[student] == place ? reseat(student) : null;
      return conflict == null;
    }

    @Override
    public Constr toConstraint() {
      return Objects.requireNonNull(conflict);
    }

    @Override
    public boolean propagatePI(MandatoryLiteralListener listener, int literal) {
      throw new UnsupportedOperationException("prime implicants");
    }
  }
}
