// The value types that inputs are made of.
#pragma once

#include <compare>
#include <cstdint>
#include <limits>

namespace vorolab {

/// A position in the caller's input, or in one of a result's flat arrays.
using Index = std::uint32_t;

/// No such site, half-edge or vertex.
inline constexpr Index none = std::numeric_limits<Index>::max();

/// The most sites in one input, which keeps every half-edge number within an Index.
inline constexpr Index max_sites = Index{1} << 28;

/// Compares lexicographically: by x, then by y.
struct Point {
  double x;
  double y;
  friend auto operator<=>(const Point&, const Point&) = default;
};

struct Point3 {
  double x;
  double y;
  double z;
  friend auto operator<=>(const Point3&, const Point3&) = default;
};

/// A closed segment. One whose ends are equal is a point site.
struct Segment {
  Point a;
  Point b;
  friend auto operator<=>(const Segment&, const Segment&) = default;
};

/// A closed axis-parallel rectangle.
struct Box {
  Point min;
  Point max;
  friend bool operator==(const Box&, const Box&) = default;
};

}  // namespace vorolab
