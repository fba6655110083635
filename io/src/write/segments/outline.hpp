// The edges and cells of a segment diagram as polylines and polygons.
#pragma once

#include <vector>

#include <vorolab/algos/segment_diagram.hpp>

namespace vorolab::detail {

using Path = std::vector<Point>;

/// The tolerance asked for, or if that is 0, a 20,000th of the box's longer side.
double arc_tolerance(double asked, const Box& box);

/// An edge from start to end, within `tolerance` where it is in the box. A part outside the box may
/// be one chord that is outside too. An unbounded edge is cut off well beyond the box.
Path outline(const SegmentDiagram& diagram, const SegmentEdge& edge, const Box& box,
             double tolerance);

/// The parts of a polyline that lie in the box.
std::vector<Path> clip_path(const Path& path, const Box& box);

/// The part of a cell in the box, counter-clockwise; empty if there is none. If the box leaves out
/// the cell's site, that may be several pieces, which are then joined along the box's sides.
Path cell_polygon(const SegmentDiagram& diagram, const SegmentCell& cell, const Box& box,
                  double tolerance);

}  // namespace vorolab::detail
