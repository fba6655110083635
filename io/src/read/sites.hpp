// Where every reader puts what it finds.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <vorolab/io/read.hpp>

#include "read/source.hpp"
#include "read/text.hpp"

namespace vorolab::detail::reading {

/// A list that grows without moving. A vector's doubling would make the peak memory of a read
/// swing between one and two times its size, by where that falls between powers of two.
template <class T>
class Blocks {
 public:
  void push_back(const T& item) {
    if (size_++ % block_size == 0) blocks_.emplace_back();
    if (blocks_.size() > 1) blocks_.back().reserve(block_size);
    blocks_.back().push_back(item);
  }
  [[nodiscard]] std::size_t size() const { return size_; }

  std::vector<T> take() {
    std::vector<T> all;
    all.reserve(size_);
    for (std::vector<T>& block : blocks_) {
      all.insert(all.end(), block.begin(), block.end());
      block = std::vector<T>();
    }
    return all;
  }

 private:
  static constexpr std::size_t block_size = std::size_t{1} << 16;
  std::vector<std::vector<T>> blocks_;
  std::size_t size_ = 0;
};

/// A position of a geometry, in a format that says which number is which.
struct Vertex {
  Point3 at;
  Index line;
  bool has_z;
};

class Sites {
 public:
  Sites(const Source& source, SiteKind kind, const ReadOptions& options)
      : source_(source), kind_(kind), options_(options) {}

  [[nodiscard]] SiteKind kind() const { return kind_; }
  [[nodiscard]] const ReadOptions& options() const { return options_; }
  /// Whether this many numbers make a site.
  [[nodiscard]] bool takes(std::size_t count) const;
  /// Why they do not.
  [[nodiscard]] std::string why_not(std::size_t count) const;

  /// Adds a site from exactly its coordinates.
  void add(std::span<const double> numbers, Index line);
  /// Adds one from a row of numbers, among which ReadOptions::columns may choose.
  void add_row(std::span<const double> numbers, Index line);
  /// Adds a point. A height is dropped if the problem is in the plane.
  void add(const Vertex& vertex);
  /// Adds a polyline's edges, or for a problem on points its vertices, without a closing repeat.
  void add_path(std::span<const Vertex> path);

  /// The cells of the source's current line as numbers, valid until the next call.
  std::span<const double> numbers(std::span<const std::string_view> cells);

  void finish(Input& input);

 private:
  const Source& source_;
  SiteKind kind_;
  const ReadOptions& options_;
  Blocks<Point> points_;
  Blocks<Point3> points3_;
  Blocks<Segment> segments_;
  Blocks<Index> lines_;
  std::vector<double> numbers_;
};

}  // namespace vorolab::detail::reading
