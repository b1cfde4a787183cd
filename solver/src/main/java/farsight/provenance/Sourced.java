package farsight.provenance;

/**
 * A value and what it rests on. The released answers are records, which cannot gain a component
 * without breaking the programs that take them apart, so their provenance travels beside them.
 */
public record Sourced<T>(T value, Provenance provenance) {}
