// A libFuzzer target for the readers; docs/input.md has the command. The last byte of an input
// chooses the options. Any input must be refused, or give finite sites that read back the same.
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include <vorolab/io/read.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace vorolab;
  if (size == 0) return 0;
  const unsigned choice = data[size - 1];
  const auto kind = static_cast<SiteKind>(choice % 3);
  ReadOptions options;
  const unsigned option = choice / 3 % 32;
  if (option < input_formats().size()) options.format = input_formats()[option];
  if (option == 10) options.decimal = ',';
  if (option == 11) options.decimal = '.';
  if (option == 12) options.columns = {"2", "3"};
  if (option == 13) options.columns = {"a", "b"};
  if (option == 14) options.columns = {"1"};
  if (option == 15) options.skip = 1;

  Input input;
  try {
    input = read_text({reinterpret_cast<const char*>(data), size - 1}, kind, options);
  } catch (const InputError&) {
    return 0;
  }
  std::ostringstream out;
  write_instance(out, input.instance, {{"origin", "fuzzing"}});
  if (input.lines.size() != input.instance.size()) std::abort();
  if (read_text(out.str(), kind).instance != input.instance) std::abort();
  return 0;
}
