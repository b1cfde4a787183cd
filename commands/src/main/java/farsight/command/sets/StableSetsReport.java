package farsight.command.sets;

import farsight.answer.Answer;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
import farsight.command.path.PathJson;
import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.command.saved.ProvenanceJson;
import farsight.command.saved.Saved;
import farsight.exhibit.Diagrams;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.ImprovingPath;
import farsight.path.Rules;
import farsight.problem.Ids;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.text.MatchingsText;
import farsight.text.NoStableSetWords;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Prose;
import farsight.text.ResultWords;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The farsighted stable sets that hold the required matchings, of which there may be none.
 *
 * @param paths those that the argument for a "no" relies on, if they were asked for
 */
public record StableSetsReport(
    Problem problem,
    Rules rules,
    List<Matching> required,
    Answer<StableSets, NoStableSet> answer,
    Provenance provenance,
    List<ImprovingPath> paths)
    implements Report {

  @Override
  public Outcome outcome() {
    return Outcome.of(answer);
  }

  public StableSets found() {
    return answer instanceof Answer.Yes<StableSets, NoStableSet> yes
        ? yes.witness()
        : new StableSets(List.of(), answer instanceof Answer.No);
  }

  /** In sorted order, except that a list which was cut short has the mechanisms' outcomes first. */
  public List<List<Matching>> sets() {
    if (answer.stoppedBy().isEmpty()) {
      return found().sets();
    }
    Words words = new Words(problem);
    return found().sets().stream()
        .sorted(Comparator.comparing(set -> set.stream().allMatch(it -> words.label(it).isEmpty())))
        .toList();
  }

  /** What a result says of the required matchings, if one decided. */
  private List<String> result(Words words) {
    return required.isEmpty()
        ? List.of()
        : new ResultWords(words).sentences(provenance.setCertificates());
  }

  /** The argument for a no, cover by cover, unless a result has said all that there is. */
  private List<String> argument(Words words) {
    return answer instanceof Answer.No<StableSets, NoStableSet> no
            && (result(words).isEmpty()
                || !(no.reason() instanceof NoStableSet.Uncoverable it)
                || it.allListed())
        ? NoStableSetWords.sentences(words, required, no.reason())
        : List.of();
  }

  private List<Prose> reasons(Words words) {
    return List.of(new Prose(words, this::result), new Prose(words, this::argument));
  }

  @Override
  public JsonObject json() {
    JsonObject json =
        Verdicts.json(answer)
            .withAll(ProvenanceJson.write(provenance))
            .with("count", found().sets().size())
            .with("complete", found().complete())
            .with("sets", sets().stream().map(set -> MatchingJson.write(problem, set)).toList());
    String reason =
        reasons(new Words(problem)).stream()
            .map(Prose::line)
            .collect(Collectors.joining(" "))
            .strip();
    if (!reason.isEmpty()) {
      json.with("reason", reason);
    }
    if (answer instanceof Answer.No<StableSets, NoStableSet> no) {
      json.with("certificate", certificate(problem, rules, no.reason()));
    }
    json.withAll(ResultJson.fields(problem, provenance));
    json.withAll(CoveringJson.fields(problem, rules, provenance, found().sets()));
    if (!paths.isEmpty()) {
      json.put("paths", paths.stream().map(path -> PathJson.write(problem, rules, path)).toList());
    }
    return json;
  }

  public static JsonObject certificate(Problem problem, Rules rules, NoStableSet reason) {
    if (!(reason instanceof NoStableSet.Uncoverable it)) {
      return JsonObject.of("kind", "joined")
          .with("path", PathJson.write(problem, rules, ((NoStableSet.Joined) reason).path()));
    }
    List<JsonObject> covers = new ArrayList<>();
    for (NoStableSet.Cover cover : it.covers()) {
      covers.add(
          JsonObject.of("matching", MatchingJson.write(problem, cover.matching()))
              .with("obstacle", Ids.of(cover.obstacle()))
              .with("other", MatchingJson.write(problem, cover.other())));
    }
    return JsonObject.of("kind", "uncoverable")
        .with("matching", MatchingJson.write(problem, it.matching()))
        .with("covers", covers)
        .with("allListed", it.allListed());
  }

  public static NoStableSet readCertificate(Problem problem, Rules rules, Saved saved) {
    if (saved.get("kind").oneOf("joined", "uncoverable").equals("joined")) {
      return new NoStableSet.Joined(PathJson.read(problem, rules, saved.get("path")));
    }
    return new NoStableSet.Uncoverable(
        saved.get("matching").matching(problem),
        readCovers(problem, saved),
        saved.get("allListed").flag());
  }

  static List<NoStableSet.Cover> readCovers(Problem problem, Saved certificate) {
    return certificate
        .get("covers")
        .items(
            it ->
                new NoStableSet.Cover(
                    it.get("matching").matching(problem),
                    it.get("obstacle").oneOf(NoStableSet.Obstacle.values()),
                    it.get("other").matching(problem)));
  }

  /** The yes or no, in one sentence. */
  private String sentence(Words words) {
    List<String> names = required.stream().map(words::matching).toList();
    // Two large matchings may differ only where their descriptions leave off.
    String holding =
        names.isEmpty()
            ? ""
            : " containing "
                + (Set.copyOf(names).size() == names.size()
                    ? Words.list(names, 4)
                    : "the " + names.size() + " given matchings");
    int count = found().sets().size();
    if (count == 0) {
      return answer instanceof Answer.No
          ? "No: there is no farsighted stable set" + holding + "."
          : "Unknown.";
    }
    return "Yes: there "
        + (count == 1 ? "is " : "are ")
        + (found().complete() ? "exactly " : "at least ")
        + Words.count(count, "farsighted stable set")
        + holding
        + ".";
  }

  @Override
  public void text(Page page) {
    Words words = new Words(problem);
    page.lines(verdict(words));
    reasons(words).forEach(it -> it.write(page));
    if (answer instanceof Answer.No<StableSets, NoStableSet> no) {
      if (no.reason() instanceof NoStableSet.Joined it) {
        new PathText(page.blank(), words, rules, it.path()).write();
      }
      for (ImprovingPath path : paths.subList(0, page.room(paths.size(), 20))) {
        page.blank()
            .line(
                "From " + words.matching(path.start()) + " to " + words.matching(path.end()) + ":");
        new PathText(page.blank(), words, rules, path).write();
      }
    } else if (answer instanceof Answer.Yes) {
      List<Panel.Entry> members = Panel.Matchings.sets(words, sets()).forReading().entries();
      MatchingsText.write(
          page.blank(),
          words,
          members.stream().map(Panel.Entry::matching).toList(),
          k ->
              k > 0 && members.get(k).set().equals(members.get(k - 1).set())
                  ? ""
                  : "set " + members.get(k).set());
    }
  }

  @Override
  public List<String> verdict() {
    return verdict(new Words(problem));
  }

  private List<String> verdict(Words words) {
    List<String> lines = new ArrayList<>(Verdicts.heading(sentence(words), rules, answer));
    if (Panel.Matchings.sets(words, found().sets()).areManySets()) {
      List<List<Matching>> sets = sets();
      List<String> several =
          IntStream.range(0, sets.size())
              .filter(k -> sets.get(k).size() > 1)
              .mapToObj(k -> Integer.toString(k + 1))
              .toList();
      lines.add(
          several.isEmpty()
              ? "Each of these sets has a single member."
              : several.size()
                  + " of these sets "
                  + (several.size() == 1
                      ? "has several members: set "
                      : "have several members: sets ")
                  + Words.list(several, 10)
                  + ".");
    }
    return lines;
  }

  @Override
  public Optional<Prose> wordedVerdict() {
    return Optional.of(new Prose(new Words(problem), this::verdict));
  }

  @Override
  public List<Panel> panels(boolean full) {
    Words words = new Words(problem);
    List<Panel> panels = new ArrayList<>();
    reasons(words).forEach(it -> panels.add(new Panel.Reason(it)));
    if (!(answer instanceof Answer.No<StableSets, NoStableSet> no)) {
      panels.add(0, Panel.Matchings.sets(words, sets()));
    } else if (no.reason() instanceof NoStableSet.Joined it) {
      panels.add(new Panel.Steps(words, rules, it.path()));
    } else if (no.reason() instanceof NoStableSet.Uncoverable it) {
      panels.add(new Panel.Figure(Diagrams.argument(words, required, it)));
    }
    return panels;
  }
}
