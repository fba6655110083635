// Large arrays, on huge pages where the system grants them on request.
#pragma once

#include <cstddef>
#include <memory>
#include <type_traits>
#include <vector>

namespace vorolab::detail {

/// How many items to allocate so that `count` of them, if that is large, lie on whole huge pages.
std::size_t padded_count(std::size_t count, std::size_t item_bytes);

/// Asks for huge pages under memory that has not been touched yet. A hint only.
void advise_huge_pages(void* start, std::size_t bytes);

template <class T>
void reserve_large(std::vector<T>& items, std::size_t capacity) {
  if (capacity <= items.capacity()) return;
  items.reserve(padded_count(capacity, sizeof(T)));
  advise_huge_pages(items.data(), items.capacity() * sizeof(T));
}

template <class T>
std::vector<T> large_vector(std::size_t size, const T& value = T{}) {
  std::vector<T> items;
  reserve_large(items, size);
  items.resize(size, value);
  return items;
}

/// Makes room for `size` items by doubling, with the copy already on huge pages.
template <class T>
void grow_large(std::vector<T>& items, std::size_t size) {
  if (size <= items.capacity()) [[likely]] {
    return;
  }
  std::vector<T> larger;
  reserve_large(larger, 2 * size);
  larger.assign(items.begin(), items.end());
  items.swap(larger);
}

/// A fixed-size array that starts uninitialised, so that pages cost nothing until they are used.
template <class T>
class Buffer {
  static_assert(std::is_trivial_v<T>);

 public:
  Buffer() = default;
  explicit Buffer(std::size_t size) {
    size = padded_count(size, sizeof(T));
    items_ = std::make_unique_for_overwrite<T[]>(size);
    advise_huge_pages(items_.get(), size * sizeof(T));
  }

  T& operator[](std::size_t i) const { return items_[i]; }
  [[nodiscard]] T* data() const { return items_.get(); }

 private:
  std::unique_ptr<T[]> items_;
};

}  // namespace vorolab::detail
