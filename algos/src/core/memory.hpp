// Large arrays, on huge pages where the system grants them on request.
#pragma once

#include <cstddef>
#include <memory>
#include <type_traits>
#include <vector>

namespace vorolab::detail {

/// Asks for huge pages under memory that has not been touched yet. A hint only.
void advise_huge_pages(void* start, std::size_t bytes);

template <class T>
void reserve_large(std::vector<T>& items, std::size_t capacity) {
  items.reserve(capacity);
  advise_huge_pages(items.data(), capacity * sizeof(T));
}

template <class T>
std::vector<T> large_vector(std::size_t size, const T& value = T{}) {
  std::vector<T> items;
  reserve_large(items, size);
  items.resize(size, value);
  return items;
}

/// A fixed-size array that starts uninitialised, so that pages cost nothing until they are used.
template <class T>
class Buffer {
  static_assert(std::is_trivial_v<T>);

 public:
  Buffer() = default;
  explicit Buffer(std::size_t size) : items_(std::make_unique_for_overwrite<T[]>(size)) {
    advise_huge_pages(items_.get(), size * sizeof(T));
  }

  T& operator[](std::size_t i) const { return items_[i]; }
  [[nodiscard]] T* data() const { return items_.get(); }

 private:
  std::unique_ptr<T[]> items_;
};

}  // namespace vorolab::detail
