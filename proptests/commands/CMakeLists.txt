vorolab_test(commands vorolab::oracles nlohmann_json::nlohmann_json)
target_compile_definitions(test_commands PRIVATE VOROLAB_PROGRAM="$<TARGET_FILE:vorolab>")
add_dependencies(test_commands vorolab)

add_executable(library_example ${PROJECT_SOURCE_DIR}/examples/library/main.cpp)
target_link_libraries(library_example PRIVATE vorolab::algos)
vorolab_configure(library_example)
add_test(NAME Examples.Library COMMAND library_example)
