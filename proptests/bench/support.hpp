#pragma once

#include <filesystem>
#include <sstream>
#include <string>

#include <gmock/gmock.h>

#include <vorolab/algos/error.hpp>
#include <vorolab/bench/study.hpp>
#include <vorolab/io/file.hpp>

#include "measure/system.hpp"

namespace vorolab::bench {

/// A test with a folder of its own.
class InFolder : public testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove_all(root_); }

  [[nodiscard]] std::string path(const std::string& name) const { return root_ + '/' + name; }
  [[nodiscard]] std::string read(const std::string& name) const { return read_bytes(path(name)); }

 private:
  std::string root_ = make_scratch_folder("vorolab-test");
};

/// The message with which the call refuses its input.
template <class Call>
std::string refusal(const Call& call) {
  try {
    call();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no refusal";
}

}  // namespace vorolab::bench
