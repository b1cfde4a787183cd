package farsight.command.path;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.command.query.Instance;
import farsight.command.saved.AnswerMapping;
import farsight.command.saved.Codec;
import farsight.command.saved.Codecs;
import farsight.command.saved.Mapping;
import farsight.command.saved.PathJson;
import farsight.command.saved.Saved;
import farsight.input.TextFiles;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.path.PathChecker;
import farsight.problem.Matching;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The fields of the answer to a path question. */
record PathAnswerJson(PathQuery query) {
  PathAnswer map(Mapping<PathAnswer> json) {
    Codecs codecs = Codecs.of(query.instance());
    Answer<FoundPath, NoPath> answer =
        new AnswerMapping<>(json.part(PathAnswer::answer))
            .methods()
            .yes(this::found, "certificate")
            .no(this::reason, "path", "length", "shortest", "lowerBound")
            .bound(codecs)
            .answer();
    Optional<Path> proof =
        json.optional(
            "proof",
            Codec.text().as(it -> TextFiles.resolve(Path.of(""), it), Path::toString),
            PathAnswer::proof);
    // A limit on an answer that is itself whole can only have stopped its proof.
    Optional<FoundPath> shortest = answer.ifYes().filter(FoundPath::shortest);
    return new PathAnswer(
        shortest.isPresent() ? new Answer.Yes<>(shortest.get(), answer.provenance()) : answer,
        proof,
        shortest.isPresent() || answer.ifNo().isPresent()
            ? json.stoppedBy(PathAnswer::unproved)
            : Optional.empty());
  }

  /** A path that was typed by hand may be a plain list of matchings, and may claim nothing more. */
  FoundPath found(Mapping<FoundPath> json) {
    json.derived("length", it -> it.path().length());
    json.derived("shortest", FoundPath::shortest);
    boolean shortest = json.field("shortest", Codec.flag(), FoundPath::shortest, false);
    int lowerBound = json.field("lowerBound", Codec.whole(1), FoundPath::lowerBound, 0);
    Codec<ImprovingPath> moves = Codecs.of(query.instance()).path();
    ImprovingPath path =
        json.evidence(
            "path",
            Codec.of(moves::write, it -> it.peek().isArray() ? listed(it) : moves.read(it)),
            FoundPath::path);
    return new FoundPath(path, lowerBound > 0 ? lowerBound : shortest ? path.length() : 1);
  }

  private ImprovingPath listed(Saved list) {
    Instance instance = query.instance();
    List<Matching> matchings = list.items(it -> instance.matchings().read(it.value()));
    return PathJson.valid(new PathChecker(instance.problem(), instance.rules()).check(matchings));
  }

  private NoPath reason(Mapping<NoPath> json) {
    json.words(
        "reason",
        it -> String.join(" ", new PathExhibit(query).sentences(query.instance().words(), it)));
    return json.field(
        "certificate", Codecs.of(query.instance()).noPath(), it -> it, new NoPath.Exhausted());
  }
}
