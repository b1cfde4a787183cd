package farsight.command.saved;

import farsight.answer.NoStableSet;
import farsight.bound.LengthBound;
import farsight.certificate.Covering;
import farsight.certificate.SetCertificate;
import farsight.command.query.Instance;
import farsight.input.MatchingJson;
import farsight.json.Node;
import farsight.limit.Budget;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability.BlockingPair;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The values that are saved with the names of one problem. One that does not fit the problem is a
 * {@link Fault}, and so is a path that breaks the rules.
 *
 * @param budget for checking the paths that are read
 */
public record Codecs(Problem problem, Rules rules, Budget budget) {
  public static Codecs of(Instance instance) {
    return new Codecs(instance.problem(), instance.rules(), instance.matchings().budget());
  }

  /** For an answer that has no paths. */
  public static Codecs of(Problem problem) {
    return new Codecs(problem, Rules.paper(), Budget.unlimited());
  }

  public Codecs under(Rules other) {
    return new Codecs(problem, other, budget);
  }

  public Codec<Integer> student() {
    return Codec.of(problem::studentName, fitting(MatchingJson::student));
  }

  public Codec<List<Integer>> students() {
    return student().list();
  }

  /** A school, or null for none. */
  public Codec<Integer> place() {
    return Codec.of(it -> MatchingJson.place(problem, it), fitting(MatchingJson::place));
  }

  public Codec<Matching> matching() {
    return Codec.of(
        it -> MatchingJson.write(problem, it),
        saved -> {
          saved.peek().object(saved.what());
          return fitting(MatchingJson::read).apply(saved);
        });
  }

  /** It is read in sorted order. */
  public Codec<List<Matching>> set() {
    return matching().list().as(Codecs::sorted, it -> it);
  }

  private static List<Matching> sorted(List<Matching> members) {
    Set<Matching> set = new TreeSet<>(members);
    Fault.unless(set.size() == members.size(), "it lists a member of a set twice");
    return List.copyOf(set);
  }

  public Codec<NoPath.Placement> placement() {
    return Codec.object(
        json ->
            new NoPath.Placement(
                json.field("student", student(), NoPath.Placement::student),
                json.field("school", place(), NoPath.Placement::place)));
  }

  /** Students with their new places, when they have those of this matching. */
  public Codec<List<Efficiency.Transfer>> trade(Matching before) {
    return placement()
        .as(
            it -> new Efficiency.Transfer(it.student(), before.place(it.student()), it.place()),
            it -> new NoPath.Placement(it.student(), it.to()))
        .list();
  }

  /** Whom a student envies is not saved, and is taken from the pairs that do block. */
  public Function<Mapping<BlockingPair>, BlockingPair> blocking(List<BlockingPair> actual) {
    Map<List<Integer>, OptionalInt> envied =
        actual.stream()
            .collect(
                Collectors.toMap(it -> List.of(it.student(), it.place()), BlockingPair::envied));
    return json -> {
      int student = json.field("student", student(), BlockingPair::student);
      int place = json.field("school", place(), BlockingPair::place);
      return new BlockingPair(
          student, place, envied.getOrDefault(List.of(student, place), OptionalInt.empty()));
    };
  }

  public Codec<ImprovingPath> path() {
    return Codec.of(it -> PathJson.write(problem, rules, it), it -> PathJson.read(this, it));
  }

  public Codec<NoPath> noPath() {
    return Codec.object(json -> NoPathJson.map(this, json));
  }

  public Codec<LengthBound> bound() {
    return Codec.object(json -> BoundJson.map(this, json));
  }

  public Codec<SetCertificate> setCertificate() {
    return Codec.object(json -> SetCertificateJson.map(this, json));
  }

  public Codec<NoStableSet> noStableSet() {
    return Codec.object(json -> NoStableSetJson.map(this, json));
  }

  public Codec<Covering> covering() {
    return Codec.object(
        json ->
            new Covering(
                json.field("set", set(), Covering::members),
                json.field("paths", path().list(), Covering::paths)));
  }

  private <T> Function<Saved, T> fitting(BiFunction<Problem, Node, T> reader) {
    return saved -> Fault.ifUnfit(saved.what(), () -> reader.apply(problem, saved.value()));
  }
}
