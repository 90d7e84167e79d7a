/** The formats that declare nodes and then edges: GraphML, GEXF, GML, JSON and Pajek. */
@NullMarked
package dev.troupe.io.internal.format.document;

import org.jspecify.annotations.NullMarked;
