find_package(benchmark REQUIRED GLOBAL)

vorolab_library(bench)
target_link_libraries(vorolab_bench
  PUBLIC vorolab::oracles
  PRIVATE benchmark::benchmark Boost::headers fmt::fmt nlohmann_json::nlohmann_json)
vorolab_untimed(vorolab_bench)
