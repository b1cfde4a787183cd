/** The numbered statements of docs/lemmas.md and docs/stable-sets.md, and where each is proved. */
@Internal
@NullMarked
package farsight.lemma;

import farsight.problem.Internal;
import org.jspecify.annotations.NullMarked;
