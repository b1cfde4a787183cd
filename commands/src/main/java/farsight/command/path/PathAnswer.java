package farsight.command.path;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.limit.Limit;
import farsight.path.NoPath;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Whether there is a path.
 *
 * @param proof the folder that a proof was written to
 * @param unproved the limit that stopped a proof that was asked for
 */
public record PathAnswer(
    Answer<FoundPath, NoPath> answer, Optional<Path> proof, Optional<Limit> unproved) {}
