package org.revlens.ide;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files that reading and checking a document have asked for, found or not, at any depth. All
 * versions of the document share it.
 */
final class References {
  final Set<Path> modules = ConcurrentHashMap.newKeySet();

  /** The modules of its specification. */
  final Set<Path> ofSpecification = ConcurrentHashMap.newKeySet();
}
