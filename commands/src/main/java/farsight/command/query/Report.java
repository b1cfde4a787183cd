package farsight.command.query;

import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.text.Page;

/** What a command has found. */
public interface Report {
  Outcome outcome();

  /** The fields of the JSON answer, apart from its version and its query. */
  JsonObject json();

  /** The verdict comes first. */
  void text(Page page);
}
