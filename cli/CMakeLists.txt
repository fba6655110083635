find_package(CLI11 REQUIRED)

vorolab_library(cli)
target_link_libraries(vorolab_cli
  PUBLIC vorolab::bench
  PRIVATE $<BUILD_INTERFACE:CLI11::CLI11> fmt::fmt nlohmann_json::nlohmann_json)
target_compile_definitions(vorolab_cli PRIVATE VOROLAB_VERSION="${PROJECT_VERSION}")
set_property(SOURCE src/check/regress.cpp APPEND PROPERTY
  COMPILE_DEFINITIONS VOROLAB_CORPUS="${PROJECT_SOURCE_DIR}/proptests/corpus/cases")
vorolab_untimed(vorolab_cli)

add_executable(vorolab main.cpp)
target_link_libraries(vorolab PRIVATE vorolab::cli)
set_target_properties(vorolab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
vorolab_configure(vorolab)
