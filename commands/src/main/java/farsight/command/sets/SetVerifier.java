package farsight.command.sets;

import farsight.answer.NoStableSet;
import farsight.answer.Provenance;
import farsight.answer.StableSets;
import farsight.answer.Violation;
import farsight.certificate.Covering;
import farsight.certificate.SetCertificate;
import farsight.check.MembershipChecker;
import farsight.command.path.PathVerifier;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.lemma.Lemma;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import farsight.recheck.Recheck;
import farsight.text.Words;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks what an answer says of stable sets.
 *
 * @param certified for each matching whose certificate holds, whether a stable set has it
 * @param coverings those of the answer, not yet checked
 */
public record SetVerifier(
    Inspection inspection, Map<Matching, Boolean> certified, List<Covering> coverings) {
  /** Checks the answer's "results", which must be about matchings that it names. */
  public static SetVerifier of(Inspection inspection, Provenance provenance, List<Matching> named) {
    Map<Matching, Boolean> certified = new HashMap<>();
    Set<Matching> relevant = new HashSet<>(named);
    MembershipChecker checker = new MembershipChecker(inspection.problem(), inspection.rules());
    Map<Lemma, Integer> counts = new EnumMap<>(Lemma.class);
    for (SetCertificate certificate : provenance.setCertificates()) {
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
    return new SetVerifier(inspection, certified, provenance.coverings());
  }

  /** Unless some are myopic, a certified member is a stable set alone, and so is in no other. */
  private boolean isCertified(List<Matching> set) {
    return inspection.rules().shortestSight() > 1
        && set.size() == 1
        && certified.getOrDefault(set.get(0), false);
  }

  /** Checks each covering, which must be of one of these sets. Returns the sets that have one. */
  private Set<List<Matching>> covered(List<List<Matching>> sets) {
    for (Covering covering : coverings) {
      List<Matching> set = covering.members();
      List<ImprovingPath> paths = covering.paths();
      Fault.unless(
          sets.contains(set), "one of its \"coverings\" is of a set that it does not call stable");
      Fault.unless(
          paths.stream().allMatch(it -> set.contains(it.end())),
          "a path of its \"coverings\" does not end at a member of the set");
      if (!paths.isEmpty()) {
        inspection
            .ledger()
            .log("replayed the " + Words.count(paths.size(), "path") + " of a covering");
      }
      if (!inspection.recheck().isStable(set, paths)) {
        throw new Fault(inspection.words(set) + " is not a stable set");
      }
      inspection.decided("the set of the covering is stable");
    }
    return coverings.stream().map(Covering::members).collect(Collectors.toSet());
  }

  /** Each set is in sorted order. What has no covering or certificate is decided afresh. */
  public void requireStable(List<List<Matching>> sets, String claim) {
    Set<List<Matching>> covered = covered(sets);
    List<List<Matching>> open =
        sets.stream().filter(it -> !covered.contains(it) && !isCertified(it)).toList();
    for (List<Matching> set : open) {
      if (!inspection.recheck().isStable(set)) {
        throw new Fault(inspection.words(set) + " is not a stable set");
      }
    }
    if (!open.isEmpty()) {
      inspection.decided(claim);
    }
  }

  void listed(StableSets found, List<Matching> required, List<SetCertificate> certificates) {
    List<List<Matching>> sets = found.sets();
    for (List<Matching> set : sets) {
      if (!set.containsAll(required)) {
        throw new Fault("the set " + inspection.words(set) + " lacks a required matching");
      }
    }
    if (found.partial()) {
      Fault.unless(
          sets.size() == 1 && !found.complete(),
          "a partial list must be of one set, and cut short");
      requireMembers(sets.get(0), certificates);
    } else if (!found.complete() || sets.equals(List.of(required))) {
      // No stable set holds another, so one that is just the required matchings is the only one.

      requireStable(sets, "each listed set is stable");
    } else {
      covered(sets);
      Inspection.requireSame(sets, inspection.recheck().stableSets(required), inspection::words);
      inspection.decided("these are all the stable sets asked for");
    }
  }

  /**
   * They are all in the stable set that Result 7 gives, or that a checked certificate of Result 12
   * describes.
   */
  private void requireMembers(List<Matching> members, List<SetCertificate> certificates) {
    MembershipChecker checker = new MembershipChecker(inspection.problem(), inspection.rules());
    Optional<SetCertificate.Consented> set =
        certificates.stream()
            .filter(SetCertificate.Consented.class::isInstance)
            .map(SetCertificate.Consented.class::cast)
            .findFirst();
    Fault.unless(!members.isEmpty(), "it lists no member");
    inspection.checked(
        "that one stable set holds the members listed",
        members.stream()
            .flatMap(
                member ->
                    (set.isPresent()
                            ? checker.faultOfMember(set.get(), member)
                            : checker.fault(new SetCertificate.Myopic(member, Optional.empty())))
                        .stream())
            .findFirst());
  }

  void breach(Breach breach, List<Matching> set) {
    if (!(breach.violation() instanceof Violation.Uncovered uncovered)) {
      requireJoining(((Violation.Joined) breach.violation()).path(), set);
      return;
    }
    requireInternallyStable(set);
    Matching outside = uncovered.matching();
    if (breach.obstacle().isPresent()) {
      Fault.unless(
          !set.contains(outside), "the matching that is said to be outside the set is a member");
      for (Matching member : set) {
        new PathVerifier(inspection, outside, member, Integer.MAX_VALUE)
            .no(breach.obstacle().get(), Optional.empty());
      }
    } else {
      requireUncovered(outside, set);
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
  public void none(Refutation no, List<Matching> required) {
    if (no.argument().orElse(null) instanceof NoStableSet.Joined it) {
      Fault.unless(no.paths().isEmpty(), "one of its \"paths\" belongs to no cover");
      requireJoining(it.path(), required);
      return;
    }
    Optional<NoStableSet.Uncoverable> certificate =
        no.argument().map(NoStableSet.Uncoverable.class::cast);
    if (required.stream().allMatch(it -> certified.getOrDefault(it, true))) {
      Recheck recheck = inspection.recheck();
      List<List<Matching>> sets =
          certificate
              .map(it -> recheck.stableSets(required, it.matching()))
              .orElseGet(() -> recheck.stableSets(required));
      Inspection.requireSame(List.of(), sets, inspection::words);
      inspection.decided("there is no such stable set");
    }
    List<NoStableSet.Cover> covers =
        certificate.map(it -> argument(it, required)).orElse(List.of());
    for (ImprovingPath path : no.paths()) {
      inspection.ledger().replayed(path);
      Fault.unless(
          covers.contains(
                  new NoStableSet.Cover(path.start(), NoStableSet.Obstacle.REACHES, path.end()))
              || covers.contains(
                  new NoStableSet.Cover(
                      path.end(), NoStableSet.Obstacle.REACHED_FROM, path.start())),
          "one of its \"paths\" belongs to no cover");
    }
  }

  private List<NoStableSet.Cover> argument(
      NoStableSet.Uncoverable certificate, List<Matching> required) {
    Recheck recheck = inspection.recheck();
    Matching uncovered = certificate.matching();
    requireUncovered(uncovered, required);
    List<NoStableSet.Cover> covers = certificate.covers();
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
    if (certificate.allListed()) {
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

  private void requireJoining(ImprovingPath path, List<Matching> members) {
    inspection.ledger().replayed(path);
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
