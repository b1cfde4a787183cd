package farsight.notation;

import farsight.notation.Sides.Claim;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The signs of who is a school that most papers follow, but not all. */
record Customs(List<OwnedList> rankings) {
  /** The letters of students and of schools, where a paper calls them i1 and s1, for example. */
  private static final Set<String> LETTERS = Set.of("is", "ic", "ih", "sh", "rh", "dh");

  /** Students s1 go with colleges c1, and so might children c1 with schools s1 in a plain list. */
  List<Claim> letters() {
    String letters =
        rankings.stream()
            .map(it -> it.owner().replaceFirst("[0-9]+$", ""))
            .distinct()
            .limit(3)
            .collect(Collectors.joining("/"));
    boolean marked = rankings.stream().allMatch(it -> it.source().label().isMarked());
    return Stream.concat(LETTERS.stream(), marked ? Stream.of("sc") : Stream.empty())
        .filter(
            it ->
                letters.matches(
                    it.charAt(0) + "/" + it.charAt(1) + "|" + it.charAt(1) + "/" + it.charAt(0)))
        .flatMap(
            pair ->
                claims(
                    "has that side's usual letter",
                    it -> Optional.of(it.owner().charAt(0) == pair.charAt(1)))
                    .stream())
        .toList();
  }

  /** P and R are the students' orders where the other side has another sign, such as ≻. */
  List<Claim> marks() {
    return claims(
        "has that side's usual sign of an order",
        it ->
            Optional.of(it.source().label().mark())
                .filter(mark -> !mark.isEmpty())
                .map(mark -> !"PR".contains(mark)));
  }

  List<Claim> words() {
    return claims(
        "stands after words for that side",
        it ->
            Optional.of(it.source().label().noun())
                .filter(noun -> !noun.isEmpty())
                .flatMap(noun -> Title.of(noun, it.place()))
                .or(it::title)
                .map(Title::school));
  }

  private List<Claim> claims(String reason, Function<OwnedList, Optional<Boolean>> isSchool) {
    return IntStream.range(0, rankings.size())
        .boxed()
        .flatMap(
            k ->
                isSchool
                    .apply(rankings.get(k))
                    .map(it -> new Claim(k, it, reason, rankings.get(k).place()))
                    .stream())
        .toList();
  }
}
