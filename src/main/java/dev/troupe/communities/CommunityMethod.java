package dev.troupe.communities;

/**
 * How communities are found. Both methods raise modularity, and leave every community connected.
 */
public enum CommunityMethod {
  /** Blondel, Guillaume, Lambiotte, Lefebvre 2008. The quicker one. */
  LOUVAIN,
  /** Traag, Waltman, van Eck 2019. It reaches a higher modularity, in several times as long. */
  LEIDEN
}
