// Where a result came from.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace vorolab::bench {

struct BuildInfo {
  const char* version;
  const char* commit;
  const char* compiler;
  const char* build_type;
  const char* flags;
  const char* libraries;
  const char* shipped_study;
};

extern const BuildInfo build_info;

/// Named facts, in the order in which a report shows them.
using Provenance = std::vector<std::pair<std::string, std::string>>;

Provenance current_provenance();

/// A fingerprint of the running program's file.
const std::string& binary_hash();

}  // namespace vorolab::bench
