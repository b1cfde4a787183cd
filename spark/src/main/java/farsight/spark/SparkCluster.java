package farsight.spark;

import farsight.problem.BadInputException;
import farsight.sweep.Cluster;
import farsight.sweep.Workers;

/** The cluster that spark-submit was pointed at. */
public final class SparkCluster implements Cluster {
  @Override
  public Workers connect() {
    try {
      return SparkWorkers.connect();
    } catch (NoClassDefFoundError missing) {
      throw new BadInputException(
          "this jar needs Spark: run it with spark-submit, or use farsight.jar on one machine");
    }
  }
}
