package farsight.command.sets;

import farsight.answer.Answer;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
import farsight.certificate.SetCertificate;
import farsight.command.query.Instance;
import farsight.command.saved.Listings;
import farsight.exhibit.Diagrams;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Panel;
import farsight.problem.Matching;
import farsight.text.NoStableSetWords;
import farsight.text.Prose;
import farsight.text.ResultWords;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What is shown of the stable sets that hold the required matchings, of which there may be none.
 */
record StableSetsExhibit(
    Instance instance, List<Matching> required, Answer<StableSets, Refutation> answer) {

  Exhibit exhibit() {
    Words words = instance.words();
    Panel.Matchings sets = Panel.Matchings.sets(words, sets());
    Heading heading = Heading.of(answer, words, this::finding, instance.rules().toString());
    if (answer.ifYes().filter(StableSets::partial).isPresent()) {
      heading = heading.with("The list of its members is partial.");
    }
    return Exhibit.of(sets.areManySets() ? heading.with(sizes()) : heading)
        .with(reasons().stream().map(Panel.Reason::new).toList())
        .with(answer.ifNo().map(this::panels).orElse(List.of(sets)))
        .with(PhiSketch.of(instance, required.stream().findFirst(), answer.stoppedBy()));
  }

  /** In sorted order, except that a list which was cut short has the mechanisms' outcomes first. */
  List<List<Matching>> sets() {
    List<List<Matching>> sets = answer.ifYes().map(StableSets::sets).orElse(List.of());
    return answer.stoppedBy().isEmpty()
        ? sets
        : sets.stream()
            .sorted(
                Comparator.comparing(
                    set -> set.stream().allMatch(it -> instance.words().label(it).isEmpty())))
            .toList();
  }

  List<Prose> reasons() {
    return List.of(
        new Prose(instance.words(), this::result), new Prose(instance.words(), this::argument));
  }

  /**
   * What a result says of the required matchings, if one decided, or of the set that it describes.
   */
  private List<String> result(Words words) {
    return new ResultWords(words)
        .sentences(
            answer.provenance().setCertificates().stream()
                .filter(it -> !required.isEmpty() || it instanceof SetCertificate.Consented)
                .toList());
  }

  /** The argument for a no, cover by cover, unless a result has said all that there is. */
  private List<String> argument(Words words) {
    return answer
        .ifNo()
        .flatMap(Refutation::argument)
        .filter(
            no ->
                result(words).isEmpty()
                    || !(no instanceof NoStableSet.Uncoverable it)
                    || it.allListed())
        .map(no -> NoStableSetWords.sentences(words, required, no))
        .orElse(List.of());
  }

  private List<Panel> panels(Refutation no) {
    Words words = instance.words();
    List<Panel> panels = new ArrayList<>();
    no.argument()
        .ifPresent(
            argument ->
                panels.add(
                    argument instanceof NoStableSet.Uncoverable it
                        ? new Panel.Figure(Diagrams.argument(words, required, it))
                        : new Panel.Steps(
                            words, instance.rules(), ((NoStableSet.Joined) argument).path())));
    panels.add(
        new Panel.Support(
            no.paths().stream().map(it -> new Panel.Steps(words, instance.rules(), it)).toList()));
    return panels;
  }

  private String finding(Words words) {
    List<String> names = required.stream().map(words::matching).toList();
    // Two large matchings may differ only where their descriptions leave off.
    String holding =
        names.isEmpty()
            ? ""
            : " containing "
                + (Set.copyOf(names).size() == names.size()
                    ? Words.list(names, 4)
                    : "the " + names.size() + " given matchings");
    return answer
            .ifYes()
            .map(
                it ->
                    (it.sets().size() == 1 ? "there is " : "there are ")
                        + Listings.amount(it.complete(), it.sets().size(), "farsighted stable set"))
            .orElse("there is no farsighted stable set")
        + holding
        + ".";
  }

  private String sizes() {
    List<List<Matching>> sets = sets();
    List<String> several =
        IntStream.range(0, sets.size())
            .filter(k -> sets.get(k).size() > 1)
            .mapToObj(k -> Integer.toString(k + 1))
            .toList();
    return several.isEmpty()
        ? "Each of these sets has a single member."
        : several.size()
            + " of these sets "
            + (several.size() == 1 ? "has several members: set " : "have several members: sets ")
            + Words.list(several, 10)
            + ".";
  }
}
