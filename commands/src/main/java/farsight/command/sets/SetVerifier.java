package farsight.command.sets;

import farsight.answer.NoStableSet;
import farsight.certificate.SetCertificate;
import farsight.check.MembershipChecker;
import farsight.command.path.PathVerifier;
import farsight.command.path.Replay;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Saved;
import farsight.lemma.Lemma;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.recheck.Recheck;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks what an answer says of stable sets.
 *
 * @param certified for each matching whose certificate holds, whether a stable set has it
 */
public record SetVerifier(Inspection inspection, Map<Matching, Boolean> certified) {
  /** Checks the answer's "results", which must be about matchings that it names. */
  public static SetVerifier of(Inspection inspection, Saved saved, List<Matching> named) {
    Map<Matching, Boolean> certified = new HashMap<>();
    Set<Matching> relevant = new HashSet<>(named);
    MembershipChecker checker = new MembershipChecker(inspection.problem(), inspection.rules());
    Map<Lemma, Integer> counts = new EnumMap<>(Lemma.class);
    for (SetCertificate certificate :
        saved
            .optional("results")
            .map(all -> all.items(it -> ResultJson.read(inspection.problem(), it)))
            .orElse(List.of())) {
      inspection.ledger().budget().check();
      checker
          .fault(certificate)
          .ifPresent(
              fault -> {
                throw new Fault(
                    "the certificate of " + certificate.lemma().citation() + " fails, as " + fault);
              });
      Fault.unless(
          relevant.contains(certificate.matching()),
          "one of its \"results\" is about a matching that is not in question");
      certified.put(certificate.matching(), certificate.isMember());
      counts.merge(certificate.lemma(), 1, Integer::sum);
    }
    counts.forEach(
        (lemma, count) ->
            inspection
                .ledger()
                .log(
                    "checked "
                        + (count == 1 ? "the certificate" : count + " certificates")
                        + " of "
                        + lemma.citation()));
    return new SetVerifier(inspection, certified);
  }

  /** Unless all are myopic, a certified member is a stable set alone, and so is in no other. */
  private boolean isCertified(List<Matching> set) {
    return inspection.rules().foresight() != Foresight.MYOPIC
        && set.size() == 1
        && certified.getOrDefault(set.get(0), false);
  }

  /** As {@link #requireStable(List, String)}, with the help of the answer's "coverings". */
  public void requireStable(Saved saved, List<List<Matching>> sets, String claim) {
    Set<Set<Matching>> covered = CoveringJson.verify(inspection, saved, sets);
    requireStable(sets.stream().filter(it -> !covered.contains(Set.copyOf(it))).toList(), claim);
  }

  public void requireStable(List<List<Matching>> sets, String claim) {
    List<List<Matching>> open = sets.stream().filter(it -> !isCertified(it)).toList();
    for (List<Matching> set : open) {
      if (!inspection.recheck().isStable(set)) {
        throw new Fault(inspection.words(set) + " is not a stable set");
      }
    }
    if (!open.isEmpty()) {
      inspection.decided(claim);
    }
  }

  void listed(Saved saved, List<List<Matching>> sets, List<Matching> required, boolean complete) {
    for (List<Matching> set : sets) {
      if (!set.containsAll(required)) {
        throw new Fault("the set " + inspection.words(set) + " lacks a required matching");
      }
    }
    // No stable set holds another, so one that is just the required matchings is the only one.
    if (!complete || sets.equals(List.of(required))) {
      requireStable(saved, sets, "each listed set is stable");
    } else {
      CoveringJson.verify(inspection, saved, sets);
      Inspection.requireSame(sets, inspection.recheck().stableSets(required), inspection::words);
      inspection.decided("these are all the stable sets asked for");
    }
  }

  void violation(Saved violation, List<Matching> set) {
    if (violation.get("kind").oneOf("internal", "external").equals("internal")) {
      requireJoining(violation.get("path"), set);
      return;
    }
    requireInternallyStable(set);
    if (violation.has("certificate")) {
      Matching outside = violation.get("matching").matching(inspection.problem());
      Fault.unless(
          !set.contains(outside), "the matching that is said to be outside the set is a member");
      set.forEach(
          member -> new PathVerifier(inspection, outside, member, Integer.MAX_VALUE).no(violation));
    } else {
      requireUncovered(violation.get("matching").matching(inspection.problem()), set);
      inspection.decided("the matching outside the set has a path to no member");
    }
  }

  /**
   * A violation is called external only if there is no internal one, so that claim is checked too.
   */
  private void requireInternallyStable(List<Matching> set) {
    for (Matching from : set) {
      for (Matching to : set) {
        if (inspection.recheck().joins(from, to)) {
          throw new Fault(
              "it calls the violation external, but it is internal: the member "
                  + inspection.words(from)
                  + " has a path to the member "
                  + inspection.words(to));
        }
      }
    }
    if (set.size() > 1) {
      inspection.decided("no path joins two members");
    }
  }

  /** No stable set holds the required matchings, and each step of the "certificate" is true. */
  public void none(Saved saved, List<Matching> required) {
    Optional<Saved> certificate = saved.optional("certificate");
    if (certificate.isPresent()
        && certificate.get().get("kind").oneOf("joined", "uncoverable").equals("joined")) {
      requireJoining(certificate.get().get("path"), required);
      return;
    }
    if (required.stream().allMatch(it -> certified.getOrDefault(it, true))) {
      Recheck recheck = inspection.recheck();
      List<List<Matching>> sets =
          certificate
              .map(it -> it.get("matching").matching(inspection.problem()))
              .map(uncovered -> recheck.stableSets(required, uncovered))
              .orElseGet(() -> recheck.stableSets(required));
      Inspection.requireSame(List.of(), sets, inspection::words);
      inspection.decided("there is no such stable set");
    }
    List<NoStableSet.Cover> covers =
        certificate.map(it -> argument(it, required)).orElse(List.of());
    for (ImprovingPath path :
        saved
            .optional("paths")
            .map(all -> all.items(it -> Replay.of(inspection, it)))
            .orElse(List.of())) {
      Fault.unless(
          covers.contains(
                  new NoStableSet.Cover(path.start(), NoStableSet.Obstacle.REACHES, path.end()))
              || covers.contains(
                  new NoStableSet.Cover(
                      path.end(), NoStableSet.Obstacle.REACHED_FROM, path.start())),
          "one of its \"paths\" belongs to no cover");
    }
  }

  private List<NoStableSet.Cover> argument(Saved certificate, List<Matching> required) {
    Problem problem = inspection.problem();
    Recheck recheck = inspection.recheck();
    Matching uncovered = certificate.get("matching").matching(problem);
    requireUncovered(uncovered, required);
    List<NoStableSet.Cover> covers = StableSetsReport.readCovers(problem, certificate);
    for (NoStableSet.Cover cover : covers) {
      Matching matching = cover.matching();
      Matching other = cover.other();
      boolean holds =
          switch (cover.obstacle()) {
            case REACHES -> required.contains(other) && recheck.joins(matching, other);
            case REACHED_FROM -> required.contains(other) && recheck.joins(other, matching);
            case DEAD_END ->
                Stream.concat(required.stream(), Stream.of(matching))
                    .noneMatch(it -> it.equals(other) || recheck.joins(other, it));
          };
      if (!holds || !(matching.equals(uncovered) || recheck.joins(uncovered, matching))) {
        throw new Fault("what it says of the cover " + inspection.words(matching) + " is false");
      }
    }
    if (certificate.get("allListed").flag()) {
      List<Matching> all =
          Stream.concat(Stream.of(uncovered), recheck.reach(uncovered).stream()).toList();
      Inspection.requireSame(
          covers.stream().map(NoStableSet.Cover::matching).toList(),
          all,
          it -> "the cover " + inspection.words(it));
    }
    inspection.decided("the paths that its argument relies on are as it says");
    return covers;
  }

  private void requireJoining(Saved saved, List<Matching> members) {
    ImprovingPath path = Replay.of(inspection, saved);
    Fault.unless(
        members.contains(path.start()) && members.contains(path.end()),
        "the path does not join two of the query's matchings");
  }

  private void requireUncovered(Matching matching, List<Matching> members) {
    for (Matching member : members) {
      if (member.equals(matching)) {
        throw new Fault(
            inspection.words(matching) + " is said to be outside the set, and is a member");
      } else if (inspection.recheck().joins(matching, member)) {
        throw new Fault(
            inspection.words(matching) + " does have a path to " + inspection.words(member));
      }
    }
  }
}
