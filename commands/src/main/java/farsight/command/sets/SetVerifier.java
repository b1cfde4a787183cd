package farsight.command.sets;

import farsight.answer.Answer;
import farsight.answer.Listing;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
import farsight.command.path.Replay;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.saved.Fault;
import farsight.command.saved.Recomputation;
import farsight.command.saved.Saved;
import farsight.json.Node;
import farsight.path.ImprovingPath;
import farsight.problem.Ids;
import farsight.problem.Matching;
import farsight.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Rechecks answers about φ and stable sets. */
public record SetVerifier(Instance instance, Saved saved, Recomputation recomputation) {
  public void reach(Matching from) {
    List<Matching> listed = saved.listed("matchings", this::matching);
    if (saved.flag("complete")) {
      requireSame(
          listed,
          recomputation.decide(it -> it.reach(from), Listing::stoppedBy).matchings(),
          this::words);
      log("these are all of φ");
    } else {
      listed.forEach(
          to -> Fault.unless(recomputation.joins(from, to), "there is no path to " + words(to)));
      log("each listed matching is reached");
    }
  }

  public void checkSet(List<Matching> set) {
    if (saved.saysYes()) {
      Fault.unless(saved.optional("violation").isEmpty(), "it says yes, and shows a violation");
      requireStable(set);
      log("the set is stable");
      return;
    }
    Node violation = saved.evidence("violation");
    String kind =
        Fields.choose(
            violation.get("the violation", "kind"),
            "kind",
            List.of("internal", "external"),
            it -> it);
    if (kind.equals("internal")) {
      requireJoining(violation.get("the violation", "path"), set);
    } else {
      requireUncovered(matching(violation.get("the violation", "matching")), set);
      log("the matching outside the set has a path to no member");
    }
  }

  public void stableSets(List<Matching> required) {
    boolean yes = saved.saysYes();
    List<List<Matching>> sets =
        saved.listed(
            "sets",
            set ->
                List.copyOf(
                    new TreeSet<>(set.array("a set").stream().map(this::matching).toList())));
    Fault.unless(
        yes != sets.isEmpty(),
        yes ? "it says yes, and lists no set" : "it says no, and lists a set");
    sets.forEach(
        set ->
            Fault.unless(
                set.containsAll(required), "the set " + words(set) + " lacks a required matching"));
    Optional<Node> certificate = saved.optional("certificate").filter(it -> !yes);
    if (certificate.isPresent()
        && certificate.get().object("the certificate").containsKey("path")) {
      requireJoining(certificate.get().get("the certificate", "path"), required);
    } else if (yes && !saved.flag("complete")) {
      sets.forEach(this::requireStable);
      log("each listed set is stable");
    } else {
      Answer<StableSets, NoStableSet> answer = recomputation.answer(it -> it.stableSets(required));
      requireSame(
          sets,
          answer instanceof Answer.Yes<StableSets, NoStableSet> found
              ? found.witness().sets()
              : List.of(),
          this::words);
      log(yes ? "these are all the stable sets asked for" : "there is no such stable set");
      certificate.ifPresent(it -> argument(it, required));
      saved
          .optional("paths")
          .ifPresent(
              paths ->
                  paths.array("the paths").forEach(it -> Replay.of(instance, it, saved.log())));
    }
  }

  /** The steps of the argument that are claims about one path each. */
  private void argument(Node certificate, List<Matching> required) {
    requireUncovered(matching(certificate.get("the certificate", "matching")), required);
    for (Node cover : certificate.get("the certificate", "covers").array("the covers")) {
      Matching matching = matching(cover.get("a cover", "matching"));
      Matching other = matching(cover.get("a cover", "other"));
      boolean holds =
          switch (Fields.choose(
              cover.get("a cover", "obstacle"),
              "obstacle",
              List.of(NoStableSet.Obstacle.values()),
              Ids::of)) {
            case REACHES -> required.contains(other) && recomputation.joins(matching, other);
            case REACHED_FROM -> required.contains(other) && recomputation.joins(other, matching);
            case DEAD_END -> !recomputation.joins(other, matching);
          };
      Fault.unless(holds, "what it says against the cover " + words(matching) + " is false");
    }
    log("the paths that its argument relies on are as it says");
  }

  private void requireStable(List<Matching> set) {
    Fault.unless(
        recomputation.answer(it -> it.checkSet(set)) instanceof Answer.Yes,
        words(set) + " is not a stable set");
  }

  private void requireJoining(Node node, List<Matching> members) {
    ImprovingPath path = Replay.of(instance, node, saved.log());
    Fault.unless(
        members.contains(path.start()) && members.contains(path.end()),
        "the path does not join two of the query's matchings");
  }

  private void requireUncovered(Matching matching, List<Matching> members) {
    Fault.unless(
        !members.contains(matching),
        words(matching) + " is said to be outside the set, and is a member");
    members.forEach(
        member ->
            Fault.unless(
                !recomputation.joins(matching, member),
                words(matching) + " does have a path to " + words(member)));
  }

  public static <T> void requireSame(List<T> listed, List<T> found, Function<T, String> words) {
    Set<T> all = new HashSet<>(found);
    for (T item : listed) {
      if (!all.remove(item)) {
        throw new Fault("it lists " + words.apply(item) + ", which does not belong");
      }
    }
    found.stream()
        .filter(all::contains)
        .findFirst()
        .ifPresent(
            item -> {
              throw new Fault("it leaves out " + words.apply(item));
            });
  }

  private void log(String claim) {
    saved.log().accept(recomputation.decided(claim));
  }

  private Matching matching(Node node) {
    return Saved.matching(instance.problem(), node);
  }

  private String words(Matching matching) {
    Words words = new Words(instance.problem());
    return words.isSmall() ? "[" + words.pairs(matching) + "]" : words.matching(matching);
  }

  private String words(List<Matching> set) {
    return set.stream().map(this::words).collect(Collectors.joining(", ", "{", "}"));
  }
}
