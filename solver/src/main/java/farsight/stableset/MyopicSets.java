package farsight.stableset;

import farsight.answer.NoStableSet;
import farsight.answer.Provenance;
import farsight.answer.Violation;
import farsight.certificate.SetCertificate;
import farsight.construction.StagedPath;
import farsight.engine.Context;
import farsight.engine.PathStrategy;
import farsight.lemma.Lemma;
import farsight.mechanism.StandardMechanism;
import farsight.membership.Membership;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Result 7: at horizon 1 the one stable set is that of all the ordinary stable matchings. */
record MyopicSets(Context context, PathStrategy paths) {
  /** No move leaves a stable matching, so one that the set lacks is uncovered. */
  void check(SetCheck check) {
    List<Matching> members = check.members();
    PartialListing<Matching> stable = new PartialListing<>(members.size() + 1);
    Membership membership = new Membership(context.problem(), context.rules(), context.budget());
    List<SetCertificate> certificates =
        members.stream().flatMap(it -> membership.of(it).stream()).toList();
    stable.restOn(new Provenance.Proof(Lemma.MYOPIC, certificates));
    List<Matching> unstable =
        certificates.stream().filter(it -> !it.isMember()).map(SetCertificate::matching).toList();
    Optional<Violation> violation =
        unstable.stream()
            .flatMap(from -> members.stream().flatMap(to -> paths.find(context, from, to).stream()))
            .<Violation>map(Violation.Joined::new)
            .findFirst();
    if (violation.isEmpty() && !unstable.isEmpty()) {
      violation =
          Optional.of(
              new Violation.Uncovered(
                  StagedPath.end(
                      context.problem(), context.rules(), unstable.get(0), context.budget())));
    } else if (violation.isEmpty()) {
      StableMatchings.list(context, stable);
      violation =
          stable.items().stream()
              .filter(it -> !members.contains(it))
              .<Violation>map(Violation.Uncovered::new)
              .findFirst();
    }
    check.conclude(violation, stable.provenance());
  }

  void search(SetSearch search) {
    List<Matching> required = search.required();
    PartialListing<Set<Matching>> found = search.found();
    Membership membership = new Membership(context.problem(), context.rules(), context.budget());
    for (Matching matching : required) {
      SetCertificate certificate = membership.of(matching).orElseThrow();
      if (!certificate.isMember()) {
        found.restOn(new Provenance.Proof(certificate));
        Matching end = membership.successor(certificate);
        search.finish(
            () ->
                required.contains(end)
                    ? new NoStableSet.Joined(
                        context.checked(
                            StagedPath.from(
                                context.problem(), context.rules(), matching, context.budget())))
                    : new NoStableSet.Uncoverable(
                        end,
                        List.of(
                            new NoStableSet.Cover(
                                end, NoStableSet.Obstacle.REACHED_FROM, matching)),
                        true));
        return;
      }
    }
    found.restOn(
        new Provenance.Proof(
            Lemma.MYOPIC, required.stream().flatMap(it -> membership.of(it).stream()).toList()));
    search.addSet(
        StandardMechanism.DA.apply(context.problem()),
        members -> StableMatchings.list(context, members));
    if (search.stoppedBy().isEmpty()) {
      found.exhaust();
    }
  }
}
