#include "study/provenance.hpp"

#include <sys/utsname.h>

#include <array>
#include <ctime>

#include <gmp.h>
#include <libqhull_r/libqhull_r.h>

#include "hash.hpp"
#include "measure/system.hpp"

namespace vorolab::bench {
namespace {

std::string time_text() {
  const std::time_t seconds = std::time(nullptr);
  std::tm parts{};
  std::array<char, 32> text{};
  std::strftime(text.data(), text.size(), "%Y-%m-%d %H:%M UTC", gmtime_r(&seconds, &parts));
  return text.data();
}

std::string system_text() {
  utsname names{};
  uname(&names);
  std::string text = std::string(names.sysname) + ' ' + names.release + ' ' + names.machine;
#ifdef __GLIBC__
  text += ", glibc " + std::to_string(__GLIBC__) + '.' + std::to_string(__GLIBC_MINOR__);
#endif
  return text;
}

}  // namespace

Provenance current_provenance() {
  return {{"vorolab", build_info.version},
          {"commit", build_info.commit},
          {"compiler", build_info.compiler},
          {"build", build_info.build_type},
          {"flags", build_info.flags},
          {"libraries",
           std::string(build_info.libraries) + ", GMP " + gmp_version + ", Qhull " + qh_version},
          {"system", system_text()},
          {"begun", time_text()}};
}

const std::string& binary_hash() {
  static const std::string hash = Hash().add(read_bytes("/proc/self/exe")).text();
  return hash;
}

}  // namespace vorolab::bench
