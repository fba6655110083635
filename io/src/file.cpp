#include <vorolab/io/file.hpp>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <filesystem>
#include <iostream>
#include <system_error>
#include <utility>
#include <vector>

namespace vorolab {
namespace {

namespace fs = std::filesystem;
using Write = std::function<void(std::ostream&)>;

[[noreturn]] void fail(const std::string& path, int cause = errno) {
  throw std::system_error(cause, std::generic_category(), "cannot write " + path);
}

/// Owns a descriptor. Unlike std::filebuf it reports why a write failed, and can sync.
class FileBuffer : public std::streambuf {
 public:
  FileBuffer(int descriptor, const std::string& path) : descriptor_(descriptor), path_(path) {
    if (descriptor < 0) fail(path);
    bytes_.resize(std::size_t{1} << 16);
    setp(bytes_.data(), bytes_.data() + bytes_.size());
  }
  FileBuffer(const FileBuffer&) = delete;
  FileBuffer& operator=(const FileBuffer&) = delete;
  ~FileBuffer() override {
    if (descriptor_ >= 0) ::close(descriptor_);
  }

  void fill_and_close(const Write& write) {
    std::ostream out(this);
    out.imbue(std::locale::classic());
    out.exceptions(std::ios::badbit);
    write(out);
    drain();
    // Pipes and devices have nothing to sync, and say so with EINVAL.
    if (::fsync(descriptor_) != 0 && errno != EINVAL && errno != EROFS) fail(path_);
    if (::close(std::exchange(descriptor_, -1)) != 0) fail(path_);
  }

 private:
  int_type overflow(int_type letter) override {
    drain();
    return letter == traits_type::eof() ? 0 : sputc(static_cast<char>(letter));
  }

  void drain() {
    for (const char* next = pbase(); next < pptr();) {
      const ssize_t written = ::write(descriptor_, next, pptr() - next);
      if (written < 0 && errno != EINTR) fail(path_);
      if (written > 0) next += written;
    }
    setp(pbase(), epptr());
  }

  int descriptor_;
  const std::string& path_;
  std::vector<char> bytes_;
};

/// Where a chain of links ends, whether or not a file is there yet. Empty if it passes through a
/// name for an open descriptor, as /dev/stdout does: renaming over that file would cut it off.
fs::path follow_links(const std::string& path) {
  constexpr int most_links = 40;
  fs::path target = path;
  std::error_code ignored;
  for (int hops = 0; fs::is_symlink(target, ignored); ++hops) {
    if (hops == most_links) fail(path, ELOOP);
    if (fs::canonical(target.parent_path(), ignored).string().starts_with("/proc/")) return {};
    target = target.parent_path() / fs::read_symlink(target);
  }
  return target;
}

void replace(const std::string& path, const fs::path& target, const struct stat* old,
             const Write& write) {
  if (old != nullptr && ::access(target.c_str(), W_OK) != 0) fail(path);
  static std::atomic<unsigned> serial;
  fs::path scratch;
  int descriptor = -1;
  do {
    scratch = target.parent_path() /
              (".vorolab-" + std::to_string(::getpid()) + '-' + std::to_string(serial++) + ".tmp");
    descriptor = ::open(scratch.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  } while (descriptor < 0 && errno == EEXIST);
  FileBuffer file(descriptor, path);
  try {
    if (old != nullptr) ::fchmod(descriptor, old->st_mode & 0777);
    file.fill_and_close(write);
    if (::rename(scratch.c_str(), target.c_str()) != 0) fail(path);
  } catch (...) {
    ::unlink(scratch.c_str());
    throw;
  }
}

}  // namespace

void write_file(const std::string& path, const Write& write) {
  if (path == "-" || path == "/dev/stdout") {
    write(std::cout);
    if (!std::cout.flush()) fail("to standard output");
    return;
  }
  struct stat old {};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  const fs::path target = follow_links(path);
  if (target.empty() || (exists && !S_ISREG(old.st_mode))) {
    FileBuffer(::open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC), path).fill_and_close(write);
  } else {
    replace(path, target, exists ? &old : nullptr, write);
  }
}

void write_file(const std::string& path, std::string_view bytes) {
  write_file(path, [&](std::ostream& out) { out << bytes; });
}

}  // namespace vorolab
