package farsight.sweep;

import java.util.Optional;
import java.util.ServiceLoader;

/** Workers elsewhere. A jar that provides this service sends every sweep of its commands there. */
public interface Cluster {
  Workers connect();

  static Optional<Cluster> provided() {
    return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader()).findFirst();
  }
}
