// The stored form of studies and cells, which is JSON.
#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "cell.hpp"
#include "plan.hpp"
#include "study/provenance.hpp"

namespace vorolab::bench {

/// All that a report needs beside the cells.
struct Manifest {
  Study study;
  std::string study_hash;
  std::string binary_hash;
  Provenance provenance;
  std::string benchmark_context;  ///< JSON.
};

/// A cell, and the run that it belongs to.
struct Record {
  std::size_t index;  ///< In tasks_of(study).
  std::string study_hash;
  std::string binary_hash;
  Cell cell;
};

/// Depends on what is measured and claimed, and not on where the files lie.
std::string hash_of(Study study);

std::string to_text(const Manifest& manifest);
/// One line.
std::string to_text(const Record& record);

// These throw InputError that starts with `where`.
Manifest parse_manifest(const std::string& text, const std::string& where);
Record parse_record(const std::string& text, const std::string& where);

/// Every repetition in Google Benchmark's own format, for its tools.
std::string google_benchmark_json(const Manifest& manifest, std::span<const Cell> cells);

}  // namespace vorolab::bench
