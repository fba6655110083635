// In a virtual machine, first touching a byte on a small page can cost thirty times as much as on
// a huge one, so even the ragged ends of an array show in the time of a linear algorithm.
#include "core/memory.hpp"

#include <cstdint>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace vorolab::detail {
namespace {

constexpr std::size_t small_page = std::size_t{1} << 12;
constexpr std::size_t huge_page = std::size_t{1} << 21;
constexpr std::size_t least_large = huge_page / 2;
/// At least what malloc keeps in front of a block.
constexpr std::size_t header = 64;

}  // namespace

// Linux aligns a mapping to huge pages if its length is a multiple of them.
std::size_t padded_count(std::size_t count, std::size_t item_bytes) {
  const std::size_t bytes = count * item_bytes;
  if (bytes < least_large) return count;
  const std::size_t pages = (bytes + header + huge_page - 1) / huge_page;
  return (pages * huge_page - header) / item_bytes;
}

void advise_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (bytes < least_large) return;
  const std::size_t offset = reinterpret_cast<std::uintptr_t>(start) % huge_page;
  char* page = static_cast<char*>(start) - offset % small_page;
  madvise(page, bytes + offset % small_page, MADV_HUGEPAGE);
  // Writing the header has already put a small page under the start.
  constexpr int collapse = 25;  // MADV_COLLAPSE; kernels before 6.1 refuse it.
  if (offset <= header) madvise(page, huge_page, collapse);
#endif
}

}  // namespace vorolab::detail
