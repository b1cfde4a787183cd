package farsight.text;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Why there is no path from one matching to another, in sentences. */
public record NoPathWords(
    Words words, Rules rules, Matching from, Matching to, OptionalInt maxLength) {
  private static final int NAMES = 5;
  private static final int STUCK_STUDENTS = 4;

  public List<String> sentences(NoPath reason) {
    return switch (reason.kind()) {
      case SAME_MATCHING ->
          List.of(
              "The two matchings are the same, and there is no path from a matching to itself.");
      case NOBODY_GAINS ->
          List.of(
              "Nobody gains: no student prefers the target to the start, so nobody makes the first move.");
      case STRANDED -> List.of(stranded(((NoPath.Stranded) reason).student()));
      case DEADLOCK -> deadlock(new HashSet<>(((NoPath.Deadlock) reason).students()));
      case NOT_UNDOABLE -> notUndoable(((NoPath.NotUndoable) reason).student());
      case TOO_SHORT -> List.of(((NoPath.TooShort) reason).argument());
      case INVARIANT -> invariant((NoPath.Invariant) reason);
      case CONFLICT -> conflict((NoPath.Conflict) reason);
      case STABLE_START ->
          List.of(
              "No pair blocks the start, so a student who looks only one move ahead gains by no move.");
      case DEAD_START ->
          List.of(
              "The start is dead: no farsighted student prefers the target to it, and no myopic student can take a better place at once. So nobody gains by a first move.");
      case WALKS_REPEAT ->
          List.of(
              "Some sequences of moves lead to the target, but each of them repeats a matching, which a path may not.");
      case NO_WALK ->
          List.of(
              "No sequence of moves leads to the target, not even one that repeats a matching.");
      case NO_LONG_ENDING ->
          List.of(
              "No path has fewer than "
                  + Words.count(((NoPath.NoLongEnding) reason).length(), "move")
                  + ", and no path of that length ends at the target, wherever it begins.");
      case EXHAUSTED -> List.of(exhausted());
    };
  }

  private List<String> notUndoable(int i) {
    boolean seesEnd = rules.reference(i, 0, Integer.MAX_VALUE) == Integer.MAX_VALUE;
    return List.of(
        "%s %s and prefers that to %s, where she would end, so she would have to be displaced%s."
            .formatted(
                words.student(i),
                from.place(i) == UNASSIGNED
                    ? "is unassigned"
                    : "holds " + words.place(from.place(i)),
                ending(i),
                seesEnd
                    ? ""
                    : from.place(i) == UNASSIGNED
                        ? " from a school that she would enter"
                        : ", there or at a school that she likes better"),
        "That cannot happen: the students who could hold a seat there and still reach their own places in the target are too few to make it overflow, or none of them outranks her.");
  }

  private String exhausted() {
    return "On every way to the target"
        + (maxLength.isPresent() ? " of at most " + Words.count(maxLength.getAsInt(), "move") : "")
        + ", some school or student refuses a move, as a complete search shows.";
  }

  private String stranded(int i) {
    String end = words.place(to.place(i)) + ", where she would end";
    return from.place(i) == UNASSIGNED
        ? words.student(i)
            + " is unassigned and prefers that to "
            + end
            + ", so she never enters a school."
        : "%s prefers both %s and being unassigned to %s, so she never enters another school."
            .formatted(words.student(i), words.place(from.place(i)), end);
  }

  /** The students with the fewest others above them come first, as their cases are the plainest. */
  private List<String> deadlock(Set<Integer> held) {
    Problem problem = words.problem();
    List<Integer> stuck =
        held.stream()
            .filter(i -> problem.prefers(i, from.place(i), to.place(i)))
            .sorted(
                Comparator.<Integer>comparingInt(i -> problem.priorityRank(from.place(i), i))
                    .thenComparingInt(i -> i))
            .toList();
    List<String> sentences = new ArrayList<>();
    for (int i : stuck.subList(0, Math.min(stuck.size(), STUCK_STUDENTS))) {
      sentences.add(
          "%s holds %s and prefers it to %s, where she would end; %s."
              .formatted(
                  words.student(i),
                  words.place(from.place(i)),
                  ending(i),
                  whyNotDisplaced(i, held)));
    }
    if (stuck.size() > STUCK_STUDENTS) {
      sentences.add(
          "The same holds of " + Words.count(stuck.size() - STUCK_STUDENTS, "more student") + ".");
    }
    return sentences;
  }

  private String ending(int student) {
    return to.place(student) == UNASSIGNED ? "being unassigned" : words.place(to.place(student));
  }

  private String whyNotDisplaced(int student, Set<Integer> held) {
    Problem problem = words.problem();
    int school = from.place(student);
    List<Integer> above = above(school, student);
    if (above.isEmpty()) {
      return "nobody outranks her there";
    }
    long crowd =
        IntStream.range(0, problem.studentCount())
            .filter(i -> !held.contains(i) || from.place(i) == school)
            .count();
    List<Integer> idle = above.stream().filter(held::contains).toList();
    List<Integer> free = above.stream().filter(i -> !held.contains(i)).toList();
    if (!free.isEmpty() && crowd <= problem.capacity(school)) {
      return "too few students ever move for that school to overflow";
    }
    List<String> causes = new ArrayList<>();
    if (!idle.isEmpty()) {
      causes.add(names(idle) + (idle.size() == 1 ? " never gains" : " never gain") + " by moving");
    }
    if (!free.isEmpty()) {
      causes.add(
          names(free)
              + " would then prefer staying there, with nobody to displace "
              + (free.size() == 1 ? "her" : "them"));
    }
    return outranking(above) + ", and " + String.join(", while ", causes);
  }

  private List<Integer> above(int school, int student) {
    Problem problem = words.problem();
    return IntStream.range(0, problem.priorityRank(school, student))
        .mapToObj(rank -> problem.studentAt(school, rank))
        .toList();
  }

  private String outranking(List<Integer> above) {
    return above.isEmpty()
        ? "nobody outranks her there"
        : "only " + names(above) + (above.size() == 1 ? " outranks" : " outrank") + " her there";
  }

  private String names(List<Integer> students) {
    return Words.list(words.students(students), NAMES);
  }

  private List<String> invariant(NoPath.Invariant invariant) {
    List<String> sentences =
        new ArrayList<>(
            List.of(
                "These facts hold at the start, and no move that looks ahead to the target undoes them:"));
    for (List<NoPath.Placement> clause : invariant.clauses()) {
      Map<Integer, List<Integer>> places = new TreeMap<>();
      clause.forEach(
          it -> places.computeIfAbsent(it.student(), i -> new ArrayList<>()).add(it.place()));
      List<String> options = new ArrayList<>();
      places.forEach((i, allowed) -> options.add(words.student(i) + whereabouts(allowed)));
      boolean broken = !new NoPath.Invariant(List.of(clause)).holds(to);
      sentences.add(String.join(", or ", options) + (broken ? " (the target breaks this)." : "."));
    }
    return sentences;
  }

  private String whereabouts(List<Integer> places) {
    List<Integer> others =
        IntStream.range(UNASSIGNED, words.problem().schoolCount())
            .filter(s -> !places.contains(s))
            .boxed()
            .toList();
    if (others.size() == 1 && places.size() > 1) {
      return others.contains(UNASSIGNED)
          ? " has a school"
          : " is not at " + words.place(others.get(0));
    }
    return " is "
        + places.stream()
            .map(s -> s == UNASSIGNED ? "unassigned" : "at " + words.place(s))
            .collect(Collectors.joining(" or "));
  }

  private List<String> conflict(NoPath.Conflict conflict) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Within "
            + Words.count(maxLength.orElse(0), "move")
            + " these cannot all hold, though without any one of them the rest can:");
    conflict
        .requirements()
        .forEach(
            it ->
                sentences.add(
                    requirement(it.rule(), it.student().orElse(0), it.school().orElse(0)) + "."));
    return sentences;
  }

  private String requirement(NoPath.Rule rule, int i, int s) {
    Problem problem = words.problem();
    boolean seesEnd = rules.longestSight() == Integer.MAX_VALUE && !rules.isMyopic(i);
    String myopic =
        rules.myopic().contains(i)
            ? ", and being myopic she consents only to a better place at once"
            : "";
    return switch (rule) {
      case CAPACITY -> words.place(s) + " has only " + Words.count(problem.capacity(s), "seat");
      case PRIORITY ->
          "%s loses a seat when %s overflows only to an entrant above her, and %s"
              .formatted(words.student(i), words.place(s), outranking(above(s, i)));
      case ENTRY ->
          words.student(i)
              + " enters a school only if she consents"
              + (seesEnd ? ", and she would end with " + words.place(to.place(i)) : myopic);
      case DEPARTURE ->
          "%s leaves %s only if she consents or it overflows"
                  .formatted(words.student(i), words.place(s))
              + (seesEnd && problem.prefers(i, s, to.place(i))
                  ? ", and she prefers it to " + ending(i) + ", where she would end"
                  : myopic);
      case GAIN -> "Some member of each coalition gains strictly";
      case COALITION ->
          "A coalition has at most " + Words.count(rules.maxCoalition().orElse(0), "student");
      case DISTINCT -> "No matching occurs twice";
    };
  }
}
