package farsight.notation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The signs of which camp of owners are the schools that most papers follow, but not all. Each sign
 * says whether the schools are the first camp, or says nothing.
 */
record Customs(List<Ranking> first, List<Ranking> second) {
  /** The letters of students and of schools, where a paper calls them i1 and s1, for example. */
  private static final Set<String> LETTERS = Set.of("is", "ic", "ih", "sc", "sh", "rh", "dh");

  /** Warns unless the signs agree, and are more than the letters of bare names. */
  boolean schoolsFirst(int seatsInTurn, Consumer<String> warnings) {
    if (first.isEmpty()) {
      return false;
    }
    Optional<Boolean> counted =
        Optional.of(first.size() == seatsInTurn).filter(it -> it != (second.size() == seatsInTurn));
    Optional<Boolean> words =
        vote(
            it ->
                Optional.of(it.source().label().noun())
                    .filter(noun -> !noun.isEmpty())
                    .flatMap(noun -> Title.of(noun, it.place()))
                    .or(it::title)
                    .map(Title::school));
    List<Boolean> verdicts =
        Stream.of(counted, letters(), words, marks()).flatMap(Optional::stream).distinct().toList();
    boolean schoolsFirst = !verdicts.isEmpty() && verdicts.get(0);
    boolean marked = first.stream().allMatch(it -> it.source().label().isMarked());
    if (verdicts.size() != 1 || (counted.isEmpty() && words.isEmpty() && !marked)) {
      warnings.accept(
          first
              .get(0)
              .place()
              .remark(
                  "%s which side is which, so the %ss are taken to come first, and \"%3$s\" is a %2$s; to be sure, add the headings \"Students\" and \"Schools\""
                      .formatted(
                          verdicts.size() > 1
                              ? "the signs conflict on"
                              : "no heading or capacity says",
                          Sides.side(schoolsFirst),
                          first.get(0).owner())));
    }
    return schoolsFirst;
  }

  /** Whether both the letters and the signs of the orders say otherwise. */
  boolean contradict(boolean schoolsFirst) {
    return marks().equals(Optional.of(!schoolsFirst))
        && letters().equals(Optional.of(!schoolsFirst));
  }

  private Optional<Boolean> letters() {
    String one = letter(first);
    String other = letter(second);
    return Optional.of(LETTERS.contains(other + one))
        .filter(it -> it || LETTERS.contains(one + other));
  }

  /** The letter before the number in all names of a camp, or else a question mark. */
  private static String letter(List<Ranking> camp) {
    List<String> letters =
        camp.stream()
            .map(it -> it.owner().replaceFirst("[0-9]+$", ""))
            .distinct()
            .limit(2)
            .toList();
    return letters.size() == 1 && letters.get(0).length() == 1 ? letters.get(0) : "?";
  }

  /** P and R are the students' orders where the other side has another sign, such as ≻. */
  private Optional<Boolean> marks() {
    return vote(
        it ->
            Optional.of(it.source().label().mark())
                .filter(mark -> !mark.isEmpty())
                .map(mark -> !"PR".contains(mark)));
  }

  /**
   * A camp has a vote if {@code isSchool} says the same of all its owners. The votes must agree.
   */
  private Optional<Boolean> vote(Function<Ranking, Optional<Boolean>> isSchool) {
    List<Boolean> votes =
        Stream.concat(
                agreed(first.stream().map(isSchool)).stream(),
                agreed(second.stream().map(isSchool)).map(school -> !school).stream())
            .distinct()
            .toList();
    return votes.size() == 1 ? Optional.of(votes.get(0)) : Optional.empty();
  }

  private static Optional<Boolean> agreed(Stream<Optional<Boolean>> signs) {
    List<Optional<Boolean>> different = signs.distinct().limit(2).toList();
    return different.size() == 1 ? different.get(0) : Optional.empty();
  }
}
