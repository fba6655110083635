// A folder of results. Every file in it is written whole or not at all: study.json first, then one
// file a cell in cells/, which are joined into cells.jsonl once none is missing.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "study/records.hpp"

namespace vorolab::bench {

class Store {
 public:
  /// Opens existing results. Throws InputError if there are none, or if they are damaged or mixed.
  explicit Store(std::string folder);
  Store(const Store&) = delete;
  Store& operator=(const Store&) = delete;

  /// Makes the folder ready for a study: starts it, or checks that it holds this one, as measured
  /// by this binary. `text` is the study file.
  static void prepare(const std::string& folder, const Study& study, const std::string& text,
                      bool fresh);

  [[nodiscard]] const std::string& folder() const { return folder_; }
  [[nodiscard]] const Manifest& manifest() const { return manifest_; }
  [[nodiscard]] const std::vector<Task>& tasks() const { return tasks_; }
  /// In the order of their tasks.
  [[nodiscard]] std::vector<Cell> cells() const;
  /// The positions of the tasks that have no cell yet.
  [[nodiscard]] std::vector<std::size_t> missing() const;

  [[nodiscard]] Record record(std::size_t index, Cell cell) const;
  void save(const Record& record);
  void join();

 private:
  void load(const std::string& text, const std::string& where);

  std::string folder_;
  Manifest manifest_;
  std::vector<Task> tasks_;
  std::map<std::size_t, Cell> cells_;
};

Manifest read_manifest(const std::string& folder);

/// Throws InputError unless the results are from the binary that is running.
void require_same_binary(const Manifest& manifest, const std::string& folder);

/// Makes a folder, and keeps other studies out of it while this lives.
class FolderLock {
 public:
  explicit FolderLock(const std::string& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  int descriptor_;
};

}  // namespace vorolab::bench
