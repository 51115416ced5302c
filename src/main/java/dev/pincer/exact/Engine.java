package dev.pincer.exact;

import dev.pincer.model.network.Network;
import dev.pincer.search.Method;
import dev.pincer.search.Search;
import java.util.Optional;

/** A complete search. No demand of the network that it is given may be above its peak capacity. */
public interface Engine extends Method {
  /** Returns the name by which results credit it. */
  String name();

  /** Returns why it cannot work on a network, if it cannot. */
  Optional<String> unavailable(Network network);

  /** Returns why it cannot work on a search. A schedule can make a model small enough. */
  default Optional<String> unavailable(Search search) {
    return unavailable(search.network());
  }
}
