/** The lexer and the parser that ANTLR generates from Formula.g4. */
@Internal
package farsight.formula.grammar;

import farsight.problem.Internal;
