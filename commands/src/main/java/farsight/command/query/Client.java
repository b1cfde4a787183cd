package farsight.command.query;

import farsight.mechanism.Mechanism;

/** The program that sent a query, and that can be asked things while it waits for the answer. */
@FunctionalInterface
public interface Client {
  /** The mechanism that the client computes. Nothing is assumed of its symmetry. */
  Mechanism mechanism(String name);
}
