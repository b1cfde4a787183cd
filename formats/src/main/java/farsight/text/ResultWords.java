package farsight.text;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.certificate.SetCertificate;
import farsight.property.Efficiency;
import java.util.List;

/** What a result on stable sets says of one matching, in sentences. */
public record ResultWords(Words words) {
  private static final int TRANSFERS = 8;
  private static final int ROUNDS = 8;

  /** The reason of an answer that one certificate decides. Several members have none. */
  public List<String> sentences(List<SetCertificate> certificates) {
    return certificates.stream()
        .filter(it -> certificates.size() == 1 || !it.isMember())
        .findFirst()
        .map(this::sentences)
        .orElse(List.of());
  }

  private List<String> sentences(SetCertificate certificate) {
    return switch (certificate.kind()) {
      case GUARANTEES -> guarantee((SetCertificate.BrokenGuarantee) certificate);
      case VACANCIES -> vacancy((SetCertificate.Vacancy) certificate);
      case CLEARING -> cleared((SetCertificate.Cleared) certificate);
      case ABOVE_DA ->
          List.of(
              "The matching is Pareto efficient, and every student likes it at least as well as DA's outcome.",
              "So every other matching has a path to it, and it is a stable set by itself.");
      case DA ->
          List.of(
              "This is DA's outcome, which is in a stable set exactly when it is Pareto efficient.",
              efficiency(((SetCertificate.DaOutcome) certificate).trade()));
      case LITERAL ->
          List.of(
              "Under the literal rules the stable sets are the Pareto efficient matchings, each alone.",
              efficiency(((SetCertificate.Literal) certificate).trade()));
      case LAYERS ->
          List.of(
              "This is EADAM's outcome, which DA gives in %s as it is run again on the students who can still gain."
                  .formatted(
                      Words.count(((SetCertificate.Layered) certificate).stages().size(), "stage")),
              "From any matching the students can follow those stages, one at a time and each to her own gain, so it is a stable set by itself.");
      case RELAYS ->
          List.of(
              "The matching is Pareto efficient, and whoever holds a better seat can be displaced: a student who has lost her seat displaces another, and so on until one of them has the priority to do it.",
              "The students can clear all schools in this way, one at a time and each to her own gain, so it is a stable set by itself.");
      case CASCADE ->
          List.of(
              "The matching is stable in the ordinary sense. Once one of %s has left her seat, the students can displace each other in a cascade, one at a time and each to her own gain."
                  .formatted(
                      Words.count(
                          ((SetCertificate.Cascaded) certificate).core().size(), "student")),
              "So a path joins it to any matching that could be another member, and it is in a stable set only if it is Pareto efficient.",
              efficiency(((SetCertificate.Cascaded) certificate).trade()));
      case SHORT_HORIZON ->
          List.of(
              "This is DA's outcome. At horizons 2 and 3 it is a stable set by itself, whether or not it is Pareto efficient.",
              "A student who holds a better seat loses it to the first in line for that school, who does not look far enough to see that she will lose it too.");
      case CLOCK ->
          List.of(
              "Every student who lacks her first choice can be led to take it and then be displaced from it, since she does not see that far.",
              "%s who have their first choices can step out and back meanwhile, so that each move has a gainer and no matching recurs. So it is a stable set by itself."
                  .formatted(
                      Words.count(
                          ((SetCertificate.Clocked) certificate).clock().size(), "student")));
      case CONSENT ->
          List.of(
              "If only the farsighted students consent, EADAM settles all in %s. The matchings in which the farsighted have their places in its outcome, and no myopic student can take a better place at once, form a stable set."
                  .formatted(
                      Words.count(
                          ((SetCertificate.Consented) certificate).stages().size(), "stage")),
              "Nobody gains by a first move from one of them to another, and from any other matching the students can follow those stages, each to her own gain.");
      case STAFFED ->
          List.of(
              "The farsighted students can clear the way to this matching by themselves, in %s: they can displace whoever holds a better seat, and make room for the myopic."
                  .formatted(
                      Words.count(((SetCertificate.Staffed) certificate).rounds().size(), "round")),
              "At every other matching a farsighted student prefers it, or a myopic one can take a better place at once. That starts a path, so it is a stable set by itself.");
      case MYOPIC -> myopic((SetCertificate.Myopic) certificate);
    };
  }

  private List<String> vacancy(SetCertificate.Vacancy vacancy) {
    return List.of(
        "%s prefers %s to her place, and it has a free seat."
            .formatted(words.student(vacancy.student()), words.place(vacancy.school())),
        "No member of a stable set can be worse for her, and in the member that is worst for a student, every school that she prefers is full.");
  }

  private List<String> myopic(SetCertificate.Myopic certificate) {
    return List.of(
        "If all students look only one move ahead, the only stable set is that of all the matchings that are stable in the ordinary sense.",
        certificate
            .blocking()
            .map(
                it ->
                    "%s is not stable: %s blocks it with %s."
                        .formatted(
                            words.isSmall()
                                ? words.matching(certificate.matching())
                                : "This matching",
                            words.student(it.student()),
                            words.place(it.place())))
            .orElse("This matching is one of them."));
  }

  private List<String> guarantee(SetCertificate.BrokenGuarantee broken) {
    String student = words.student(broken.student());
    String place = words.place(broken.matching().place(broken.student()));
    return broken.place() == UNASSIGNED
        ? List.of(
            "%s prefers being unassigned to her place, %s.".formatted(student, place),
            "She can leave, and nobody can make her enter a school, so every member of a stable set is individually rational.")
        : List.of(
            "%s is first at %s and prefers it to her place, %s."
                .formatted(student, words.place(broken.place()), place),
            "She can take a seat there, and nobody can displace her, so every member of a stable set gives her that school or a better one.");
  }

  private List<String> cleared(SetCertificate.Cleared cleared) {
    List<String> sizes =
        cleared.rounds().stream().map(round -> Integer.toString(round.size())).toList();
    String rounds =
        "Every student is cleared, in %s%s: at each school that she prefers to her place, students of earlier rounds could displace her."
            .formatted(
                Words.count(sizes.size(), "round"),
                sizes.size() > ROUNDS ? "" : " (of " + Words.list(sizes, ROUNDS) + ")");
    return List.of(
        rounds,
        "So the matching is reached from wherever someone prefers it, and is in a stable set exactly when it is Pareto efficient.",
        efficiency(cleared.trade()));
  }

  private String efficiency(List<Efficiency.Transfer> trade) {
    return trade.isEmpty()
        ? "It is efficient, so it is a stable set by itself."
        : "It is not efficient: moving %s helps them and harms nobody."
            .formatted(Words.list(trade.stream().map(words::transfer).toList(), TRANSFERS));
  }
}
